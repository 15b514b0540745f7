#pragma once

#include "paint/boxes/snapped_box.h"

// Backgrounds and masks, which are both stacks of tiled images.
namespace askew::paint {

// The background of the drawing's `style_source`, on its box.
void draw_background(const DrawContext& context, const transforms::Drawing& drawing,
                     const SnappedBox& box);
// The same, placed by the box but spread over all of `area`.
void draw_canvas_background(const DrawContext& context, const transforms::Drawing& drawing,
                            const SnappedBox& box, const Rect& area);
// The layers of mask-image, as alpha.
void draw_mask(const DrawContext& context, const transforms::SceneNode& node);

}  // namespace askew::paint
