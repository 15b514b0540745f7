#pragma once

#include "paint/compose/tiles.h"
#include "paint/draw_context.h"

namespace askew::paint {

// The pixels of one tile of a Plane node, from the cache if they are there.
std::shared_ptr<const Bitmap> texture_of(const DrawContext& context,
                                         const transforms::SceneNode& plane,
                                         const TileImage& image);

}  // namespace askew::paint
