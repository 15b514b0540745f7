#pragma once

#include "layout/fragment.h"

// The matrices that one element's own properties make. All are in the element's local coordinates,
// which start at the border box of a CSS box, and are the user space of an SVG element.
namespace askew::transforms {

// https://drafts.csswg.org/css-transforms-1/#transformable-element
bool is_transformable(layout::Fragment::Kind kind);

// https://drafts.csswg.org/css-transforms-1/#transform-box
Rect reference_box(const layout::Fragment& fragment);

// The border box or the object bounding box.
Rect local_box(const layout::Fragment& fragment);

// https://drafts.csswg.org/css-transforms-2/#perspective-matrix-computation
Matrix perspective_matrix(const css::Style& style, const Rect& box);

}  // namespace askew::transforms
