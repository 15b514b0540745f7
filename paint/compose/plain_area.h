#pragma once

#include <algorithm>

#include "paint/compose/kernel_row.h"

// Most of a typical texture is its box's background colour, which the kernel can fill in unsampled.
namespace askew::paint {

// A rectangle of one colour round the middle of `texture`; empty if it would be too small to help.
Rect find_plain_area(const dom::Bitmap& texture);

// Pixels of a run, counted from its start.
struct Steps {
  int first = 0;
  int end = 0;
};

class PlainArea {
 public:
  explicit PlainArea(const Sampling& sampling) {
    const Rect& texels = sampling.plain;
    if (texels.empty()) return;
    // Half a texel is kept back, so that rounding cannot bring in a neighbour of another colour.
    const auto fixed = [](double texel) { return static_cast<float>(texel * kOne); };
    u_ = {fixed(texels.x + 0.5), fixed(texels.right() - 1.5)};
    v_ = {fixed(texels.y + 0.5), fixed(texels.bottom() - 1.5)};
    color_ = sampling.texture->row(static_cast<int>(texels.y))[static_cast<int>(texels.x)];
  }

  std::uint32_t color() const { return color_; }

  Steps steps_inside(const RunRamps& ramps, int length) const {
    if (u_.low >= u_.high) return {};
    Steps steps{0, length};
    const Ramp& q = ramps.q;
    const auto keep_between = [&](const Ramp& ramp, const Range& range) {
      // The ramp is yet to be divided by q, so the limits are multiplied by it.
      keep_positive({ramp.start - range.low * q.start, ramp.step - range.low * q.step}, steps);
      keep_positive({range.high * q.start - ramp.start, range.high * q.step - ramp.step}, steps);
    };
    keep_between(ramps.u, u_);
    keep_between(ramps.v, v_);
    return steps.first < steps.end ? steps : Steps{};
  }

 private:
  struct Range {
    float low = 0;
    float high = 0;
  };

  static void keep_positive(Ramp ramp, Steps& steps) {
    const bool at_first = ramp.start + ramp.step * static_cast<float>(steps.first) > 0;
    const bool at_end = ramp.start + ramp.step * static_cast<float>(steps.end) > 0;
    if (at_first && at_end) return;
    const float crossing = at_first == at_end ? -1 : -ramp.start / ramp.step;
    if (!(crossing >= 0 && crossing <= static_cast<float>(steps.end))) {
      steps = {};
    } else if (at_first) {
      steps.end = static_cast<int>(crossing);
    } else {
      steps.first = std::max(steps.first, static_cast<int>(crossing) + 1);
    }
  }

  Range u_;
  Range v_;
  std::uint32_t color_ = 0;
};

}  // namespace askew::paint
