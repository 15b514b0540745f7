#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>

// Layout keeps lengths to whole steps, as Chromium does. These run for every word, so are inline.
namespace askew::layout {

inline constexpr double kStepsPerPixel = 64;
inline constexpr double kMaxLength = 1 << 25;  // Chromium's lengths end here too.
// A length that is this close to a step has only missed it through rounding.
inline constexpr double kStepRoundingError = 1e-4;

inline double clamp_length(double length) {
  return std::isnan(length) ? 0 : std::clamp(length, -kMaxLength, kMaxLength);
}

// Towards zero, to a whole number of steps within kMaxLength. NaN becomes zero.
inline double snap(double length) {
  if (length == 0) return 0;
  const double steps = clamp_length(length) * kStepsPerPixel;
  const auto whole = static_cast<std::int64_t>(steps + std::copysign(kStepRoundingError, steps));
  return static_cast<double>(whole) / kStepsPerPixel;
}

// The same upwards, for text, which must fit in the inline size that it was measured at.
inline double snap_up(double length) {
  // std::ceil is slow without SSE4.
  const double steps = clamp_length(length) * kStepsPerPixel - kStepRoundingError;
  const auto whole = static_cast<std::int64_t>(steps);
  return static_cast<double>(whole + (static_cast<double>(whole) < steps ? 1 : 0)) / kStepsPerPixel;
}

}  // namespace askew::layout
