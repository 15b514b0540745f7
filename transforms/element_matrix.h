#pragma once

#include "layout/fragment.h"

// What one element's own properties refer to. All is in the element's local coordinates, which
// start at the border box of a CSS box, and are the user space of an SVG element.
namespace askew::transforms {

// The border box or the object bounding box.
Rect local_box(const layout::Fragment& fragment);

// That box, or another that a property names.
// https://drafts.csswg.org/css-box-4/#keywords
Rect named_box(const layout::Fragment& fragment, css::VisualBox name);

// The box of a containing block that a descendant's `offset-path` names, in page coordinates. As in
// Chromium, it has the block's own radii whichever box it is.
RoundedRect coordinate_box(const layout::Fragment& block, css::VisualBox name);

// https://drafts.csswg.org/css-transforms-1/#transform-box
Rect reference_box(const layout::Fragment& fragment);

Point perspective_origin_in(const css::Style& style, const Rect& box);

// https://drafts.csswg.org/css-transforms-2/#perspective-matrix-computation
Matrix perspective_matrix(const css::Style& style, const Rect& box);

}  // namespace askew::transforms
