#pragma once

#include "paint/draw_context.h"

namespace askew::paint {

// Draws an Effect node: its children as one picture, filtered, masked, faded and blended.
void draw_effect(const DrawContext& context, const transforms::SceneNode& node);

}  // namespace askew::paint
