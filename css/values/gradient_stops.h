#pragma once

#include <optional>
#include <span>
#include <vector>

#include "css/values/color_space.h"
#include "css/values/paint_values.h"

namespace askew::css {

// Stops so close together that painting them in sRGB looks like interpolating `stops` by `method`.
// `colors` are theirs before clipping, with nothing for a hint. The list
// must start and end with a colour, and hold no two hints in a row.
std::vector<ColorStop> sample_stops(std::vector<ColorStop> stops,
                                    std::span<const std::optional<WideColor>> colors,
                                    const ColorInterpolation& method);

}  // namespace askew::css
