#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "css/values/paint_values.h"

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
  // Writes the premultiplied pixel for each position.
  void shade(std::span<const double> positions, std::uint32_t* pixels) const;

 private:
  using Channels = std::array<float, 4>;  // Premultiplied, from 0 to 255.
  // A stretch over which the colour changes evenly.
  struct Stretch {
    double from = 0;
    double to = 0;
    double origin = 0;  // Where the colour is `color`.
    double inverse_length = 0;
    Channels color{};
    Channels change{};  // From one end to the other.
  };

  const Stretch& stretch_at(double position) const;

  std::vector<Stretch> stretches_;  // In order, and covering the whole line.
  double start_ = 0;
  double period_ = 0;  // Zero unless it repeats.
  std::optional<css::Color> flat_color_;
};

}  // namespace askew::paint
