#include "paint/compose/kernel_row.h"

namespace askew::paint {
namespace {

int fixed_coordinate(float value, float last) {
  const float rounded = value + 0.5F;
  if (!(rounded > 0)) return 0;
  return static_cast<int>(rounded < last ? rounded : last);
}

std::uint32_t mix(std::uint32_t from, std::uint32_t to, std::uint32_t weight) {
  return (from * (kOne - weight) + to * weight + kOne / 2) >> kFractionBits;
}

std::uint32_t divided_by_255(std::uint32_t value) { return ((value + 128) * 257) >> 16; }

std::uint32_t sample(const Sampling& sampling, int u, int v) {
  const std::uint32_t* above = sampling.texture->row(v >> kFractionBits) + (u >> kFractionBits);
  const std::uint32_t* below = above + sampling.texture->width;
  std::uint32_t color = 0;
  for (int shift = 0; shift < 32; shift += 8) {
    const auto along = [&](const std::uint32_t* pair) {
      return mix(pair[0] >> shift & 255, pair[1] >> shift & 255, u % kOne);
    };
    color |= mix(0, mix(along(above), along(below), v % kOne), sampling.opacity) << shift;
  }
  return color;
}

std::uint32_t over(std::uint32_t source, std::uint32_t backdrop) {
  const std::uint32_t showing = 255 - (source >> 24);
  std::uint32_t behind = 0;
  for (int shift = 0; shift < 32; shift += 8) {
    behind |= divided_by_255((backdrop >> shift & 255) * showing) << shift;
  }
  return source + behind;
}

}  // namespace

void blend_runs_reference(const Sampling& sampling, std::span<const PixelRun> runs,
                          PixelRows target) {
  const float last_u = last_coordinate(sampling.texture->width);
  const float last_v = last_coordinate(sampling.texture->height);
  for (const PixelRun& run : runs) {
    const RunRamps ramps = ramps_along(run, sampling);
    std::uint32_t* pixels = target.pixels + run.y * target.stride + run.begin;
    for (int i = 0; i < run.end - run.begin; ++i) {
      const auto at = [i](Ramp ramp) { return ramp.start + ramp.step * static_cast<float>(i); };
      const float w = 1 / at(ramps.q);
      const int u = fixed_coordinate(at(ramps.u) * w, last_u);
      const int v = fixed_coordinate(at(ramps.v) * w, last_v);
      pixels[i] = over(sample(sampling, u, v), pixels[i]);
    }
  }
}

}  // namespace askew::paint
