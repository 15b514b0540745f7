#pragma once

#include "css/style.h"

namespace askew::css {

// Whether any of transform, translate, rotate and scale is set.
bool has_transform(const Style& style);

Point3 transform_origin_in(const Style& style, const Rect& reference_box);

// All four properties, applied about the origin. It is here rather than in the transforms stage
// because the bounding box of an SVG group depends on it.
// https://drafts.csswg.org/css-transforms-2/#ctm
Matrix transformation_matrix(const Style& style, const Rect& reference_box);

}  // namespace askew::css
