#include "paint/effects/blur_kernel.h"

#include <cmath>
#include <cstddef>
#include <numbers>

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "paint/effects/blur_kernel.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace askew::paint::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

using Sums = hn::CappedTag<std::uint32_t, kStripBytes>;
using Levels = hn::Rebind<std::uint8_t, Sums>;
using Vector = hn::Vec<Sums>;

HWY_INLINE Vector load_row(const std::uint8_t* column, std::ptrdiff_t row) {
  return hn::PromoteTo(Sums(), hn::LoadU(Levels(), column + row * kStripBytes));
}

HWY_INLINE void store_row(Vector sum, int shift, Vector multiplier, std::uint8_t* place) {
  const Vector half = hn::Set(Sums(), 1U << (BlurKernel::kPrecision - 1));
  const Vector scaled = hn::Add(hn::Mul(hn::ShiftRightSame(sum, shift), multiplier), half);
  hn::StoreU(hn::U8FromU32(hn::ShiftRight<BlurKernel::kPrecision>(scaled)), Levels(), place);
}

void convolve(const BlurKernel& kernel, const std::uint8_t* input, std::ptrdiff_t rows,
              std::uint8_t* output) {
  const Vector multiplier = hn::Set(Sums(), kernel.multiplier);
  for (std::ptrdiff_t row = 0; row < rows; ++row) {
    Vector sum = hn::Zero(Sums());
    std::ptrdiff_t tap = row;
    for (const std::uint32_t weight : kernel.weights) {
      sum = hn::Add(sum, hn::Mul(load_row(input, tap++), hn::Set(Sums(), weight)));
    }
    store_row(sum, kernel.shift, multiplier, output + row * kStripBytes);
  }
}

// A box is the running sum of (what enters - what leaves). Taking all three differences first and
// all three sums afterwards gives three boxes in one pass, with no rounding in between.
void sum_boxes(const BlurKernel& kernel, const std::uint8_t* input, std::ptrdiff_t rows,
               std::uint8_t* output) {
  const Vector multiplier = hn::Set(Sums(), kernel.multiplier);
  const int shift = kernel.shift;
  const std::ptrdiff_t box = kernel.box;
  const std::ptrdiff_t last_box = kernel.last_box;
  const std::ptrdiff_t delay = 2 * std::ptrdiff_t{kernel.reach};
  Vector once = hn::Zero(Sums());
  Vector twice = once;
  Vector thrice = once;
  for (std::ptrdiff_t row = 0; row < rows + delay; ++row) {
    const std::ptrdiff_t behind = row - last_box;
    const Vector near = hn::Sub(load_row(input, row), load_row(input, behind));
    const Vector middle = hn::Sub(load_row(input, row - box), load_row(input, behind - box));
    const Vector far = hn::Sub(load_row(input, row - 2 * box), load_row(input, behind - 2 * box));
    once = hn::Add(once, hn::Sub(hn::Add(near, far), hn::Add(middle, middle)));
    twice = hn::Add(twice, once);
    thrice = hn::Add(thrice, twice);
    if (row >= delay) store_row(thrice, shift, multiplier, output + (row - delay) * kStripBytes);
  }
}

}  // namespace

void blur_lanes(const BlurKernel& kernel, const std::uint8_t* input, int rows,
                std::uint8_t* output) {
  for (std::size_t lane = 0; lane < kStripBytes; lane += hn::Lanes(Sums())) {
    if (kernel.weights.empty()) {
      sum_boxes(kernel, input + lane, rows, output + lane);
    } else {
      convolve(kernel, input + lane, rows, output + lane);
    }
  }
}

}  // namespace askew::paint::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace askew::paint {
namespace {

// Three boxes are a poor likeness of a Gaussian below this.
constexpr double kSmallestBoxSigma = 2;
constexpr double kPeakWeight = 4096;

// Chooses how to divide by `total` so that no product leaves 32 bits, and a flat area stays flat.
void set_divisor(BlurKernel& kernel, std::uint32_t total) {
  while (total >> kernel.shift >= 1024) ++kernel.shift;
  kernel.multiplier = static_cast<std::uint32_t>(
      std::lround(std::ldexp(1.0, BlurKernel::kPrecision + kernel.shift) / total));
}

}  // namespace

BlurKernel BlurKernel::of(double sigma) {
  BlurKernel kernel;
  if (sigma < kSmallestBoxSigma) {
    kernel.reach = static_cast<int>(std::ceil(3 * sigma));
    std::uint32_t total = 0;
    for (int i = -kernel.reach; i <= kernel.reach; ++i) {
      const double height = kPeakWeight * std::exp(-i * i / (2 * sigma * sigma));
      total += kernel.weights.emplace_back(static_cast<std::uint32_t>(std::lround(height)));
    }
    set_divisor(kernel, total);
    return kernel;
  }
  kernel.box = static_cast<int>(std::lround(sigma * 3 * std::sqrt(2 * std::numbers::pi) / 4));
  kernel.last_box = kernel.box | 1;
  kernel.reach = kernel.box - 1 + kernel.last_box / 2;
  set_divisor(kernel, static_cast<std::uint32_t>(kernel.box * kernel.box * kernel.last_box));
  return kernel;
}

void blur_strip(const BlurKernel& kernel, const std::uint8_t* input, int rows, std::uint8_t* output,
                VectorUnit unit) {
  ASKEW_KERNEL_FOR(unit, blur_lanes)(kernel, input, rows, output);
}

}  // namespace askew::paint
#endif
