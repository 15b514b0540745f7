#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "paint/images/gradient_kernel.h"

namespace askew::paint {

// The colours along a gradient's line. It keeps the stops rather than a table of colours, so that
// hard stops are exact at any length.
class ColorRamp {
 public:
  // Positions are in pixels, and 100% is `length`.
  ColorRamp(const css::Gradient& gradient, double length, const css::Color& current_color);

  // The colour, if there is only one.
  const std::optional<css::Color>& flat_color() const { return flat_color_; }
  std::uint64_t key() const;
  const Repetition& repetition() const { return repetition_; }
  std::span<const RampStretch> stretches() const { return stretches_; }

 private:
  std::vector<RampStretch> stretches_;
  Repetition repetition_;
  std::optional<css::Color> flat_color_;
};

}  // namespace askew::paint
