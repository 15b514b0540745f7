#pragma once

#include "paint/draw_context.h"

// https://drafts.fxtf.org/filter-effects-2/#backdrop-filter-operation
namespace askew::paint {

// Filters what `behind` holds under the effect's box, and draws that into `group`, whose surface
// stands for the pixels `window`.
void draw_filtered_backdrop(const DrawContext& behind, const DrawContext& group, const Rect& window,
                            const transforms::Effect& effect);

// A texture cannot see what is behind it, so call this before blending one: it runs the backdrop
// filters inside `plane` on the surface itself, keeping to `part` of the user space.
void filter_behind_plane(const DrawContext& context, const transforms::SceneNode& plane,
                         const Polygon& part);

}  // namespace askew::paint
