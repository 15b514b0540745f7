#pragma once

#include "paint/draw_context.h"

namespace askew::paint {

// Draws `content` through the effect's `filter`. A filter reads across bands, so it is run once
// for the whole picture and kept.
void draw_filtered(const DrawContext& context, const transforms::Effect& effect,
                   std::span<const transforms::SceneNode> content);

}  // namespace askew::paint
