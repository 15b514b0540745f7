#include "paint/filters/filter_kernel.h"

#include <gtest/gtest.h>

#include <random>
#include <vector>

#include "paint/effects/pixels.h"
#include "tests/paint/vector_units.h"

namespace askew::paint {
namespace {

// No vector's length divides this.
constexpr std::size_t kCount = 203;

std::vector<std::uint32_t> random_pixels(unsigned seed) {
  std::mt19937 random(seed);
  std::vector<std::uint32_t> pixels(kCount);
  for (std::uint32_t& pixel : pixels) {
    const auto bits = static_cast<std::uint32_t>(random());
    pixel = scale_pixel(bits | 0xFF000000, alpha_of(bits));
  }
  return pixels;
}

template <typename Kernel>
void expect_same_on_every_unit(const Kernel& kernel) {
  const auto result_on = [&](VectorUnit unit) {
    std::vector<std::uint32_t> pixels = random_pixels(1);
    kernel(pixels, unit);
    return pixels;
  };
  const std::vector<std::uint32_t> baseline = result_on(VectorUnit::Baseline);
  EXPECT_NE(baseline, random_pixels(1));
  for (const VectorUnit unit : testing::vector_units()) {
    EXPECT_EQ(result_on(unit), baseline) << static_cast<int>(unit);
  }
}

TEST(FilterKernel, MixesAlikeOnEveryUnit) {
  expect_same_on_every_unit([](std::vector<std::uint32_t>& pixels, VectorUnit unit) {
    mix_colors(pixels, {1, -2, 3, 0, 0, 0, 0.3F, 0, 1, -1, 0, 0, 1, 0, 0.1F, 0.2F, 0, 0, 2, -0.5F},
               unit);
    mix_pictures(pixels, random_pixels(2).data(), {0.002F, 0.7F, -0.3F, 20}, unit);
    take_extremes({reinterpret_cast<std::uint8_t*>(pixels.data()), 4 * kCount}, 12, Extreme::Most,
                  unit);
  });
}

TEST(FilterKernel, LightsAlikeOnEveryUnit) {
  std::vector<float> levels;
  for (const std::uint32_t pixel : random_pixels(3)) {
    levels.push_back(static_cast<float>(alpha_of(pixel)));
  }
  levels.resize(2 * kCount);
  SampledCurve curve{};
  for (std::size_t i = 0; i < curve.size(); ++i) curve[i] = static_cast<float>(i) / kCurveSteps;
  const LitRow row{.levels = {levels.data(), &levels[3], &levels[7]},
                   .height_per_level = 0.01F,
                   .light = {90.3F, 10, 80},
                   .axis = {0, 0, -1},
                   .spot_curve = &curve,
                   .cone_cosine = 0.7F,
                   .specular_curve = &curve,
                   .color = {255, 100, 30}};
  expect_same_on_every_unit(
      [&](std::vector<std::uint32_t>& pixels, VectorUnit unit) { light_row(pixels, row, unit); });
}

}  // namespace
}  // namespace askew::paint
