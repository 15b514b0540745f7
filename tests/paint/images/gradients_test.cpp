#include "dom/image.h"
#include "paint/images/gradient_kernel.h"
#include "tests/paint/box_page.h"
#include "tests/paint/vector_units.h"

namespace askew::paint {
namespace {

using namespace askew::testing;

TestPage load_gradient(const std::string& gradient) { return load_box("background: " + gradient); }

TEST(Gradient, IsSampledAtPixelCentres) {
  EXPECT_TRUE(shows(load_gradient("linear-gradient(black, white)"),
                    {{0, 0, grey(1)}, {99, 49, grey(126)}, {50, 99, grey(254)}}));
}

TEST(Gradient, OfOneColourEqualsThatColour) {
  const std::string shape = "; border-radius: 20px; rotate: 17deg";
  EXPECT_TRUE(looks_like(load_gradient("radial-gradient(#1234, #1234)" + shape),
                         load_gradient("#1234" + shape)));
}

TEST(Gradient, HardStopIsExactOnALongLine) {
  EXPECT_TRUE(shows(load_gradient("linear-gradient(90deg, red 33px, blue 0); width: 1e6px"),
                    {{32, 0, kRed}, {33, 0, kBlue}}));
}

TEST(Gradient, HardStopThroughPixelCentresIsStraight) {
  const auto page = load_gradient("linear-gradient(45deg, red 50%, blue 0)");
  for (int i = 0; i < 100; ++i) EXPECT_TRUE(shows(page, {{i, i, kBlue}}));
}

TEST(Gradient, TowardsACornerHalvesAlongTheOtherDiagonal) {
  EXPECT_TRUE(shows(load_gradient("linear-gradient(to top right, red 50%, blue 0); width: 400px"),
                    {{4, 0, kBlue}, {0, 1, kRed}, {399, 98, kBlue}, {395, 99, kRed}}));
}

TEST(Gradient, StopsAreSpreadAndPutInOrder) {
  EXPECT_TRUE(looks_like(
      load_gradient("linear-gradient(red 20%, lime, blue 60%, black 10%, white)"),
      load_gradient("linear-gradient(red 20px, lime 40px, blue 60px, black 60px, white 100px)")));
}

TEST(Gradient, MixesPremultiplied) {
  EXPECT_TRUE(shows(load_gradient("linear-gradient(red 0.5px, transparent 100.5px)"),
                    {{0, 50, {255, 128, 128}}}, 1));
}

TEST(Gradient, HintMovesTheMidpoint) {
  // Halfway at 25%, so the weight is the square root of the position.
  EXPECT_TRUE(shows(load_gradient("linear-gradient(black 0.5px, 25.5px, white 100.5px)"),
                    {{0, 25, grey(128)}, {0, 64, grey(204)}}, 1));
}

TEST(Gradient, MixesInOklab) {
  EXPECT_TRUE(shows(load_gradient("linear-gradient(in oklab, black 0.5px, white 100.5px)"),
                    {{0, 50, grey(99)}}, 1));
}

TEST(Gradient, RepeatsBothWays) {
  EXPECT_TRUE(looks_like(load_gradient("repeating-linear-gradient(red 50px, blue 60px)"),
                         load_gradient("linear-gradient(red, blue) 0 0 / 100% 10px")));
}

TEST(Gradient, LargeTilesRepeatLikeSmallOnes) {
  const std::string size = "; width: 700px; height: 500px";
  EXPECT_TRUE(
      looks_like(load_gradient("linear-gradient(90deg, red, blue) 0 0 / 300px 2000px" + size),
                 load_gradient("linear-gradient(90deg, red, blue) 0 0 / 300px 20px" + size)));
}

TEST(Gradient, RadialExtentsGiveRadii) {
  const auto has_radii = [](const std::string& extent, const std::string& radii) {
    const std::string rest = " at 20px 70px, red, blue)";
    return looks_like(load_gradient("radial-gradient(" + extent + rest),
                      load_gradient("radial-gradient(" + radii + rest), 1);
  };
  EXPECT_TRUE(has_radii("closest-side", "20px 30px"));
  EXPECT_TRUE(has_radii("circle farthest-side", "80px"));
  EXPECT_TRUE(has_radii("circle closest-corner", "36.0555px"));
  EXPECT_TRUE(has_radii("farthest-corner", "113.137px 98.995px"));
  EXPECT_TRUE(shows(load_gradient("radial-gradient(30px 10px, red 100%, blue 0)"),
                    {{79, 50, kRed}, {80, 50, kBlue}, {50, 59, kRed}, {50, 60, kBlue}}));
}

TEST(Gradient, RadialWithNoSizeIsItsLastColour) {
  EXPECT_TRUE(looks_like(load_gradient("radial-gradient(closest-side at 0 0, red, blue)"),
                         load_gradient("blue")));
}

TEST(Gradient, ConicRunsClockwiseFromItsStart) {
  EXPECT_TRUE(
      shows(load_gradient("conic-gradient(from 90deg, red 25%, lime 0 180deg, blue 0)"),
            {{50, 50, kRed}, {99, 50, kRed}, {49, 99, kLime}, {0, 49, kBlue}, {99, 49, kBlue}}));
  // 30 degrees round, to within a pixel.
  EXPECT_TRUE(shows(load_gradient("conic-gradient(black, white 90deg)"), {{75, 6, grey(86)}}, 1));
}

// A slanting row that passes near the centre, through a blend, a hard stop and a flat colour.
std::vector<std::uint32_t> shade_row(css::Gradient::Kind kind, Repetition repetition,
                                     VectorUnit unit) {
  constexpr std::size_t kPixels = 301;
  constexpr float kFar = std::numeric_limits<float>::infinity();
  const std::vector<RampStretch> stretches{
      {.from = -kFar, .to = 0, .color = {0, 0, 255, 255}},
      {0, 97, 0, 1.0F / 97, {0, 0, 255, 255}, {100, 33, -255, -120}},
      {.from = 97, .to = kFar, .color = {9, 8, 7, 60}}};
  std::vector<float> positions(kPixels + kGradientPadding);
  std::vector<std::uint32_t> pixels(positions.size());
  const std::span<float> row(positions.data(), kPixels);
  find_positions(kind, {-140.3, 41.7}, {0.93, -0.31}, repetition, row, unit);
  shade_positions(stretches, row, pixels.data(), unit);
  pixels.resize(kPixels);
  return pixels;
}

TEST(Gradient, EveryVectorTargetGivesTheSameBytes) {
  using enum css::Gradient::Kind;
  for (const css::Gradient::Kind kind : {Linear, Radial, Conic}) {
    for (const Repetition repetition : {Repetition{}, Repetition{9, 113}}) {
      const auto expected = shade_row(kind, repetition, VectorUnit::Baseline);
      for (const VectorUnit unit : vector_units()) {
        EXPECT_EQ(shade_row(kind, repetition, unit), expected) << "unit " << static_cast<int>(unit);
      }
    }
  }
}

TEST(Gradient, TurnsWithItsBox) {
  EXPECT_TRUE(looks_like(load_gradient("linear-gradient(30deg, red, blue); rotate: 90deg"),
                         load_gradient("linear-gradient(120deg, red, blue)")));
}

}  // namespace
}  // namespace askew::paint
