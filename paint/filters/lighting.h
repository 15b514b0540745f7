#pragma once

#include "layout/svg/svg_filter.h"
#include "paint/filters/filter_image.h"

namespace askew::paint {

// Lights the surface whose height is the alpha of `input`, all but its outermost pixels. The
// light's positions and its surface scale are in pixels.
FilterImage light_surface(const FilterImage& input, const layout::primitive::Lighting& light);

}  // namespace askew::paint
