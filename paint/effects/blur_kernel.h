#pragma once

#include <cstdint>
#include <vector>

#include "paint/vector_unit.h"

// Blurs along one axis, in integers, so that every processor gives the same bytes.
namespace askew::paint {

// The kernel blurs this many independent bytes side by side. One such row is a step along the axis.
inline constexpr int kStripBytes = 64;

// Past this standard deviation the sums of three boxes no longer fit in 32 bits.
inline constexpr double kLargestKernelSigma = 135;

struct BlurKernel {
  // A true Gaussian while it is small. Otherwise three boxes, which cost the same at any size.
  // https://drafts.fxtf.org/filter-effects/#feGaussianBlurElement
  static BlurKernel of(double sigma);

  std::vector<std::uint32_t> weights;  // Of the true Gaussian; empty for boxes.
  int box = 0;                         // The width of the first two boxes.
  int last_box = 0;
  int reach = 0;  // How many rows on each side count towards one.

  // A weighted sum becomes a level as ((sum >> shift) * multiplier + half) >> kPrecision.
  static constexpr int kPrecision = 23;
  int shift = 0;
  std::uint32_t multiplier = 0;

  // How many rows of zeros must lie before the input.
  int lead_in() const { return 2 * box + last_box; }
};

// Makes `rows` rows of `output` from `rows + 2 * kernel.reach` rows of `input`.
void blur_strip(const BlurKernel& kernel, const std::uint8_t* input, int rows, std::uint8_t* output,
                VectorUnit unit = best_vector_unit());

}  // namespace askew::paint
