#pragma once

#include <cmath>

// The transfer function of sRGB, for channels from 0 to 1.
// https://drafts.fxtf.org/filter-effects-1/#ColorInterpolationFiltersProperty
namespace askew::css {

inline double srgb_to_linear(double level) {
  return level <= 0.04045 ? level / 12.92 : std::pow((level + 0.055) / 1.055, 2.4);
}

inline double linear_to_srgb(double light) {
  return light <= 0.0031308 ? light * 12.92 : 1.055 * std::pow(light, 1 / 2.4) - 0.055;
}

}  // namespace askew::css
