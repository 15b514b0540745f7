#include "paint/images/gradient_kernel.h"

#include <algorithm>

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "paint/images/gradient_kernel.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace askew::paint::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

using Doubles = hn::CappedTag<double, kGradientPadding>;
using Floats = hn::CappedTag<float, kGradientPadding>;
using Integers = hn::RebindToSigned<Floats>;
using Wide = hn::Vec<Doubles>;

// A pixel's centre often falls exactly on a hard stop. This keeps rounding errors from deciding,
// pixel by pixel, which side it is on.
constexpr double kTieBreak = 1e-7;

HWY_INLINE Wide all(double value) { return hn::Set(Doubles(), value); }

// In degrees, for -1 <= z <= 1: a least-squares fit within 0.0002, and exact at -1, 0 and 1.
HWY_INLINE Wide arctangent(Wide z) {
  const Wide square = hn::Mul(z, z);
  Wide bulge = all(0);
  for (const double coefficient : {0.6431, -2.29884, 4.300823, -6.758632, 12.294237}) {
    bulge = hn::Add(hn::Mul(bulge, square), all(coefficient));
  }
  return hn::Mul(z, hn::Add(all(45), hn::Mul(hn::Sub(all(1), square), bulge)));
}

// Clockwise from up.
HWY_INLINE Wide bearing(Wide x, Wide y) {
  const Wide sum = hn::Max(hn::Add(hn::Abs(x), hn::Abs(y)), all(kTieBreak));
  const Wide acute = hn::Add(all(45), arctangent(hn::Div(hn::Sub(hn::Abs(x), hn::Abs(y)), sum)));
  const Wide half = hn::IfThenElse(hn::Gt(y, all(0)), hn::Sub(all(180), acute), acute);
  return hn::IfThenElse(hn::Lt(x, all(-kTieBreak)), hn::Sub(all(360), half), half);
}

HWY_INLINE hn::Vec<Integers> level(const RampStretch& stretch, int channel, hn::Vec<Floats> along) {
  const auto change = hn::Mul(hn::Set(Floats(), stretch.change[channel]), along);
  return hn::NearestInt(hn::Add(hn::Set(Floats(), stretch.color[channel]), change));
}

}  // namespace

void find_in_lanes(css::Gradient::Kind kind, Point first, Point step, Repetition repetition,
                   std::span<float> positions) {
  const hn::Rebind<float, Doubles> narrow;
  const std::size_t lanes = hn::Lanes(Doubles());
  const Wide period = all(repetition.period);
  const Wide frequency = all(repetition.period > 0 ? 1 / repetition.period : 0);
  Wide index = hn::Iota(Doubles(), 0);
  for (std::size_t i = 0; i < positions.size(); i += lanes) {
    const Wide x = hn::Add(all(first.x), hn::Mul(all(step.x), index));
    const Wide y = hn::Add(all(first.y), hn::Mul(all(step.y), index));
    Wide position = x;
    if (kind == css::Gradient::Kind::Radial) {
      position = hn::Sqrt(hn::Add(hn::Mul(x, x), hn::Mul(y, y)));
    }
    if (kind == css::Gradient::Kind::Conic) position = bearing(x, y);
    position = hn::Add(position, all(kTieBreak));
    if (repetition.period > 0) {
      position = hn::Sub(position, all(repetition.start));
      position = hn::Sub(position, hn::Mul(hn::Floor(hn::Mul(position, frequency)), period));
    }
    hn::StoreU(hn::DemoteTo(narrow, position), narrow, positions.data() + i);
    index = hn::Add(index, all(static_cast<double>(lanes)));
  }
}

void shade_in_lanes(std::span<const RampStretch> stretches, std::span<const float> positions,
                    std::uint32_t* pixels) {
  const Floats floats;
  for (std::size_t i = 0; i < positions.size();) {
    const auto ends_before = [&](const RampStretch& other) { return other.to <= positions[i]; };
    const RampStretch stretch =
        *std::partition_point(stretches.begin(), stretches.end() - 1, ends_before);
    if (!(positions[i] >= stretch.from && positions[i] < stretch.to)) {
      pixels[i++] = 0;  // It is not finite.
      continue;
    }
    // A vector is shaded whole. From its first lane outside the stretch, it is then done again.
    for (std::intptr_t outside = -1; outside < 0 && i < positions.size();) {
      const auto position = hn::LoadU(floats, positions.data() + i);
      const auto along = hn::Mul(hn::Sub(position, hn::Set(floats, stretch.origin)),
                                 hn::Set(floats, stretch.inverse_length));
      const auto low = hn::Or(level(stretch, 0, along), hn::ShiftLeft<8>(level(stretch, 1, along)));
      const auto high =
          hn::Or(level(stretch, 2, along), hn::ShiftLeft<8>(level(stretch, 3, along)));
      hn::StoreU(hn::Or(low, hn::ShiftLeft<16>(high)), Integers(),
                 reinterpret_cast<std::int32_t*>(pixels + i));
      const auto inside = hn::And(hn::Ge(position, hn::Set(floats, stretch.from)),
                                  hn::Lt(position, hn::Set(floats, stretch.to)));
      outside = hn::FindFirstTrue(floats, hn::Not(inside));
      i += outside < 0 ? hn::Lanes(floats) : static_cast<std::size_t>(outside);
    }
  }
}

}  // namespace askew::paint::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace askew::paint {

void find_positions(css::Gradient::Kind kind, Point first, Point step, Repetition repetition,
                    std::span<float> positions, VectorUnit unit) {
  ASKEW_KERNEL_FOR(unit, find_in_lanes)(kind, first, step, repetition, positions);
}

void shade_positions(std::span<const RampStretch> stretches, std::span<const float> positions,
                     std::uint32_t* pixels, VectorUnit unit) {
  ASKEW_KERNEL_FOR(unit, shade_in_lanes)(stretches, positions, pixels);
}

}  // namespace askew::paint
#endif
