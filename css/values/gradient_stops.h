#pragma once

#include <vector>

#include "css/values/color_space.h"
#include "css/values/paint_values.h"

namespace askew::css {

// Stops so close together that, interpolated in sRGB, they look like `stops` interpolated by
// `method`. The list must start and end with a colour, and hold no two hints in a row.
std::vector<ColorStop> sample_stops(std::vector<ColorStop> stops, const ColorInterpolation& method);

}  // namespace askew::css
