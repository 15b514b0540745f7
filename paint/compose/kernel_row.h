#pragma once

#include "paint/compose/kernel.h"

// What the scalar and the vector kernels must compute in just the same way.
namespace askew::paint {

// Texture coordinates are fixed-point numbers with this many bits of fraction.
inline constexpr int kFractionBits = 8;
inline constexpr int kOne = 1 << kFractionBits;

// One coordinate along a run: start + step * (x - run.begin). It is set up in doubles, which leaves
// floats enough precision for the rest.
struct Ramp {
  float start;
  float step;
};

inline Ramp ramp_along(const PixelRun& run, const Linear& function, double factor) {
  const Point first_center{run.begin + 0.5, run.y + 0.5};
  return {static_cast<float>(function.at(first_center) * factor),
          static_cast<float>(function.a * factor)};
}

struct RunRamps {
  Ramp u;
  Ramp v;
  Ramp q;
};

inline RunRamps ramps_along(const PixelRun& run, const Sampling& sampling) {
  return {ramp_along(run, sampling.u, kOne), ramp_along(run, sampling.v, kOne),
          ramp_along(run, sampling.q, 1)};
}

// The largest coordinate that still has a texel after it.
inline float last_coordinate(int texels) { return static_cast<float>((texels - 1) * kOne - 1); }

}  // namespace askew::paint
