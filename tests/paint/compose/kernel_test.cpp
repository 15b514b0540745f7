#include "paint/compose/kernel.h"

#include <gtest/gtest.h>

#include <random>

#include "paint/compose/plain_area.h"
#include "paint/compose/scan.h"
#include "tests/paint/vector_units.h"

namespace askew::paint {
namespace {

using dom::Bitmap;

Bitmap noise(int width, int height, std::mt19937& random) {
  Bitmap bitmap(width, height);
  for (std::uint32_t& pixel : bitmap.pixels) {
    const std::uint32_t alpha = random() % 256;
    pixel = alpha;
    for (int channel = 0; channel < 3; ++channel) pixel = pixel << 8 | random() % (alpha + 1);
  }
  return bitmap;
}

TEST(Kernel, MixesTheFourNearestTexelsAndBlendsOver) {
  Bitmap texture(2, 2);
  texture.pixels = {0xFF0000FF, 0xFF00FF00, 0, 0};
  Bitmap target(1, 1, 0xFFFF0000);
  // Halfway across and down: a quarter blue, a quarter green, and half of the red shows through.
  const Sampling sampling{&texture, {0, 0, 1}, {0, 0, 1}, {0, 0, 2}};
  blend_runs(sampling, std::vector<PixelRun>{{0, 0, 1}}, {target.pixels.data(), 1});
  EXPECT_EQ(target.pixels[0], 0xFF7F4040);
}

TEST(Kernel, EveryVectorUnitGivesTheBytesOfTheReference) {
  std::mt19937 random(1);
  std::uniform_real_distribution<double> any(-1, 1);
  for (int round = 0; round < 40; ++round) {
    Bitmap texture = noise(37, 29, random);
    if (round % 4 < 2) {
      for (int y = 5; y < 26; ++y) std::fill_n(texture.row(y) + 6, 25, texture.pixels[0]);
      ASSERT_EQ(find_plain_area(texture), (Rect{6, 5, 25, 21}));
    }
    const Bitmap backdrop = noise(70, 70, random);
    // In some rounds q passes through zero, which must still read within the texture.
    const Sampling sampling{&texture,
                            {any(random), any(random), 20},
                            {any(random), any(random), 20},
                            {any(random) / 50, any(random) / 50, 1},
                            round % 2 == 0 ? 256 : round * 6,
                            find_plain_area(texture)};
    std::vector<PixelRun> runs(backdrop.height);
    for (int y = 0; y < backdrop.height; ++y) runs[y] = {y, y % 5, std::max(y + 1, y % 5)};
    Bitmap expected = backdrop;
    blend_runs_reference(sampling, runs, {expected.pixels.data(), expected.width});

    for (const VectorUnit unit : testing::vector_units()) {
      Bitmap actual = backdrop;
      blend_runs(sampling, runs, {actual.pixels.data(), actual.width}, unit);
      ASSERT_TRUE(actual == expected) << "unit " << static_cast<int>(unit) << ", round " << round;
    }
  }
}

TEST(Scan, AHalfPlaneAndItsNegationShareOutEveryPixel) {
  // Some of these pass exactly through the centres of pixels.
  for (const Linear& line :
       {Linear{1, 0, -4.5}, Linear{0, 1, -4.5}, Linear{1, -1, 0}, Linear{0.3, 0.7, -5.1}}) {
    std::vector<PixelRun> runs;
    scan_region(std::vector{line}, {0, 0, 10, 10}, runs);
    scan_region(std::vector{-line}, {0, 0, 10, 10}, runs);
    std::vector<int> owners(100);
    for (const PixelRun& run : runs) {
      for (int x = run.begin; x < run.end; ++x) ++owners[run.y * 10 + x];
    }
    EXPECT_EQ(owners, std::vector<int>(100, 1));
  }
}

}  // namespace
}  // namespace askew::paint
