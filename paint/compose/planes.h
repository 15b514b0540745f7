#pragma once

#include "paint/draw_context.h"

namespace askew::paint {

// An affine plane is drawn as vectors under its matrix; one in perspective, from textures.
void draw_plane(const DrawContext& context, const transforms::SceneNode& node);
void draw_space(const DrawContext& context, const transforms::SceneNode& node);

}  // namespace askew::paint
