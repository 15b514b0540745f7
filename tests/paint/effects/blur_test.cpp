#include "paint/effects/blur.h"

#include <gtest/gtest.h>

#include <numeric>
#include <random>

#include "paint/effects/blur_kernel.h"
#include "tests/paint/vector_units.h"

namespace askew::paint {
namespace {

using dom::Bitmap;
using Weights = std::vector<std::uint32_t>;

Weights convolved_with_box(const Weights& weights, int box) {
  Weights result(weights.size() + box - 1);
  for (std::size_t i = 0; i < weights.size(); ++i) {
    for (int j = 0; j < box; ++j) result[i + j] += weights[i];
  }
  return result;
}

// The scalar reference: every output is the weighted sum of its neighbours, written out in full.
std::vector<std::uint8_t> convolve_plainly(const BlurKernel& kernel, const std::uint8_t* input,
                                           std::size_t rows) {
  Weights weights = kernel.weights;
  if (weights.empty()) {
    weights =
        convolved_with_box(convolved_with_box(Weights(kernel.box, 1), kernel.box), kernel.last_box);
  }
  std::vector<std::uint8_t> output(rows * kStripBytes);
  for (std::size_t i = 0; i < output.size(); ++i) {
    std::uint64_t sum = 0;
    for (std::size_t tap = 0; tap < weights.size(); ++tap) {
      sum += std::uint64_t{weights[tap]} * input[i + tap * kStripBytes];
    }
    const std::uint64_t half = 1 << (BlurKernel::kPrecision - 1);
    output[i] = ((sum >> kernel.shift) * kernel.multiplier + half) >> BlurKernel::kPrecision;
  }
  return output;
}

TEST(Blur, EveryVectorTargetGivesTheBytesOfTheScalarReference) {
  constexpr std::size_t kRows = 21;
  std::mt19937 random(1);
  for (const double sigma : {0.4, 1.0, 1.9, 2.0, 2.7, 10.0, kLargestKernelSigma}) {
    const BlurKernel kernel = BlurKernel::of(sigma);
    const std::size_t lead_in = kernel.lead_in();
    std::vector<std::uint8_t> input((lead_in + kRows + 2 * kernel.reach) * kStripBytes);
    std::uint8_t* first = input.data() + lead_in * kStripBytes;
    std::generate(first, input.data() + input.size(), [&] { return random() % 256; });
    const std::vector<std::uint8_t> expected = convolve_plainly(kernel, first, kRows);
    for (const VectorUnit unit : testing::vector_units()) {
      std::vector<std::uint8_t> output(expected.size());
      blur_strip(kernel, first, kRows, output.data(), unit);
      EXPECT_EQ(output, expected) << "unit " << static_cast<int>(unit) << ", sigma " << sigma;
    }
  }
}

TEST(Blur, AStepBecomesTheNormalDistribution) {
  for (const double sigma : {1.0, 4.0, 20.0, 200.0}) {
    const int half = static_cast<int>(8 * sigma);
    Coverage row({-half, 0, 2 * half, 1});
    std::fill_n(row.at(0, 0), half, 255);
    blur(row, {sigma, 0});
    for (int x = -half / 4; x < half / 4; ++x) {
      const double expected = 255 * std::erfc(-(x + 0.5) / sigma / std::sqrt(2.0)) / 2;
      // Filter Effects says that three boxes come within about 3%.
      ASSERT_NEAR(*row.at(x, 0), expected, 255 * 0.03) << "sigma " << sigma << ", x " << x;
    }
  }
}

TEST(Blur, MirroredEdgesKeepAFlatColour) {
  for (const double sigma : {0.5, 3.0, 77.0, 1e30}) {
    const Bitmap flat(19, 5, 0xFFFE8001);
    Bitmap blurred = flat;
    blur(blurred, {sigma, sigma}, BlurEdge::Mirror);
    EXPECT_EQ(blurred, flat) << sigma;
  }
}

TEST(Blur, TransparentEdgesFade) {
  Bitmap bitmap(100, 100, 0xFF000000);
  blur(bitmap, {10, 10}, BlurEdge::Transparent);
  EXPECT_EQ(alpha_of(bitmap.row(50)[50]), 255U);
  EXPECT_NEAR(alpha_of(bitmap.row(50)[0]), 255 * 0.52, 2);
  EXPECT_NEAR(alpha_of(bitmap.row(99)[99]), 255 * 0.52 * 0.52, 2);
}

TEST(Coverage, IsTheExactAreaOfEachPixel) {
  Path triangle;
  triangle.move_to({0, 0});
  triangle.line_to({2, 0});
  triangle.line_to({0, 1});
  const Coverage coverage = rasterize(triangle, {0, 0, 3, 1});
  EXPECT_EQ(*coverage.at(0, 0), 191);
  EXPECT_EQ(*coverage.at(1, 0), 64);
  EXPECT_EQ(*coverage.at(2, 0), 0);
}

TEST(Coverage, OfAPartIsThatPartOfTheWhole) {
  Path ellipse;
  ellipse.add_ellipse({0.3, 0.6}, {20, 9});
  const Coverage whole = rasterize(ellipse, {-21, -10, 42, 21});
  const Coverage part = rasterize(ellipse, {-8, 3, 15, 7});
  for (int y = 3; y < 10; ++y) {
    for (int x = -8; x < 7; ++x) EXPECT_NEAR(*part.at(x, y), *whole.at(x, y), 1);
  }
}

}  // namespace
}  // namespace askew::paint
