#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "paint/vector_unit.h"

// The inner loops of the costliest primitives. They use no fused or approximate instruction, so
// every vector unit gives the same bytes.
namespace askew::paint {

// `rows` give red, green, blue and alpha, from those four and 255, before premultiplication.
void mix_colors(std::span<std::uint32_t> pixels, const std::array<float, 20>& rows,
                VectorUnit unit = best_vector_unit());

// Sets each level of `below` to k[0] * above * below + k[1] * above + k[2] * below + k[3].
void mix_pictures(std::span<std::uint32_t> below, const std::uint32_t* above,
                  const std::array<float, 4>& k, VectorUnit unit = best_vector_unit());

// Sets each byte to the least or the most of itself and the one `distance` further on, if any.
enum class Extreme { Least, Most };
void take_extremes(std::span<std::uint8_t> bytes, std::size_t distance, Extreme extreme,
                   VectorUnit unit = best_vector_unit());

// A function from 0 to 1, sampled in even steps. The last sample is repeated.
inline constexpr int kCurveSteps = 1024;
using SampledCurve = std::array<float, kCurveSteps + 2>;

// One row of a lit surface. Positions are in pixels, from the row's first pixel.
struct LitRow {
  using Vector = std::array<float, 3>;
  // The alpha of the rows above, at and below it. Each starts one pixel before it, and can be read
  // kMostLanes past its end.
  static constexpr int kMostLanes = 16;
  std::array<const float*, 3> levels{};
  float height_per_level = 0;

  bool is_distant = false;
  Vector light{};                            // For a distant one, the direction to it.
  Vector axis{};                             // Of a spot light.
  const SampledCurve* spot_curve = nullptr;  // Of the cosine to the axis. Null for other lights.
  float cone_cosine = 0;
  const SampledCurve* specular_curve = nullptr;  // Null for diffuse light.
  Vector color{};                                // In levels, times the reflectance.
};

void light_row(std::span<std::uint32_t> pixels, const LitRow& row,
               VectorUnit unit = best_vector_unit());

}  // namespace askew::paint
