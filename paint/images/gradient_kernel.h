#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "css/values/paint_values.h"
#include "paint/vector_unit.h"

// The two loops over a gradient's pixels. They use only operations that IEEE 754 defines exactly,
// so every processor gives the same bytes.
namespace askew::paint {

// The loops work in whole vectors, so each array needs this many spare elements at its end.
inline constexpr std::size_t kGradientPadding = 16;

// Where a repeating gradient's first copy lies on its line.
struct Repetition {
  double start = 0;
  double period = 0;  // Zero if it does not repeat.
};

// A stretch of the line over which the colour changes evenly.
struct RampStretch {
  using Channels = std::array<float, 4>;  // Premultiplied, from 0 to 255, and blue first.

  float from = 0;
  float to = 0;
  float origin = 0;  // Where the colour is `color`.
  float inverse_length = 0;
  Channels color{};
  Channels change{};  // From one end to the other.
};

// Finds where on the line the points `first`, `first + step` and so on belong: by their x, their
// distance from the origin, or their bearing in degrees. If the gradient repeats, positions count
// from the start of their own copy.
void find_positions(css::Gradient::Kind kind, Point first, Point step, Repetition repetition,
                    std::span<float> positions, VectorUnit unit = best_vector_unit());

// Writes the pixel for each position. The stretches are in order and cover the whole line.
void shade_positions(std::span<const RampStretch> stretches, std::span<const float> positions,
                     std::uint32_t* pixels, VectorUnit unit = best_vector_unit());

}  // namespace askew::paint
