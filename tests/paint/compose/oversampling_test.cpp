#include "tests/support/test_page.h"

namespace askew::paint {
namespace {

// The share of a pixel whose rays meet the square.
double ray_cast(const Matrix& to_pixels, const Rect& square, int x, int y) {
  constexpr int kRays = 8;
  const Matrix to_plane = *to_pixels.flattened().inverse();
  int hits = 0;
  for (int row = 0; row < kRays; ++row) {
    for (int column = 0; column < kRays; ++column) {
      const Point through{x + (column + 0.5) / kRays, y + (row + 0.5) / kRays};
      if (square.contains(to_plane.map(through))) ++hits;
    }
  }
  return static_cast<double>(hits) / (kRays * kRays);
}

TEST(Oversampling, SmallSteepPlaneIsAsARayCastSeesIt) {
  // It straddles two bands.
  const auto page = testing::load(
      "<div style='width: 16px; height: 16px; background: black; transform-origin: 0 0;"
      "transform: translate(30px, 95px) perspective(300px) rotateX(80deg) rotateZ(40deg)'>");
  const Matrix to_pixels = Matrix::translation(30, 95) * Matrix::perspective(300) *
                           Matrix::rotation({1, 0, 0}, 80) * Matrix::rotation(40);
  for (int y = 92; y < 102; ++y) {
    for (int x = 14; x < 48; ++x) {
      const double covered = 1 - page.pixel(x, y).red / 255.0;
      EXPECT_NEAR(covered, ray_cast(to_pixels, {0, 0, 16, 16}, x, y), 0.12) << x << ", " << y;
    }
  }
}

}  // namespace
}  // namespace askew::paint
