#include "tests/paint/box_page.h"

namespace askew::paint {
namespace {

using namespace askew::testing;

TEST(BoxShadow, SharpSpreadEqualsABorder) {
  EXPECT_TRUE(
      looks_like(load_box("box-shadow: 0 0 0 10px blue"),
                 load_box("margin: -10px; width: 120px; height: 120px; border: 10px solid blue")));
  EXPECT_TRUE(looks_like(load_box("box-shadow: inset 0 0 0 10px blue"),
                         load_box("border: 10px solid blue")));
}

TEST(BoxShadow, DoesNotShowThroughItsBox) {
  EXPECT_TRUE(
      shows(load_box("box-shadow: 20px 20px 4px blue"), {{50, 50, kWhite}, {110, 110, kBlue}}));
}

TEST(BoxShadow, FirstIsOnTop) {
  EXPECT_TRUE(
      shows(load_box("box-shadow: 10px 0 red, 20px 0 blue"), {{105, 50, kRed}, {115, 50, kBlue}}));
}

// 255 times the normal distribution at 0.05, 1.05 and 2.05 standard deviations.
TEST(BoxShadow, BlurRadiusIsTwiceTheStandardDeviation) {
  EXPECT_TRUE(shows(load_box("box-shadow: 0 0 20px black"),
                    {{100, 50, grey(133)}, {110, 50, grey(218)}, {50, -21, grey(250)}}, 4));
  EXPECT_TRUE(shows(load_box("box-shadow: inset 0 0 20px black"),
                    {{0, 50, grey(133)}, {50, 89, grey(218)}, {50, 50, kWhite}}, 4));
}

TEST(BoxShadow, OfALargeBoxEqualsABlurOfTheWholeShape) {
  const std::string shape = "width: 500px; height: 300px; border-radius: 40px 0 10px 70px / 20px; ";
  EXPECT_TRUE(looks_like(load_box(shape + "left: -900px; box-shadow: 1000px 0 16px black"),
                         load_box(shape + "background: black; filter: blur(8px)"), 2));
}

TEST(BoxShadow, ScalesWithItsBox) {
  EXPECT_TRUE(looks_like(
      load_box(
          "margin: 25px; width: 50px; height: 50px; scale: 2; box-shadow: 2px 3px 5px 1px red"),
      load_box("box-shadow: 4px 6px 10px 2px red")));
}

TEST(BoxShadow, SqueezedToALineDoesNotStopLaterDrawing) {
  const std::string squeezed =
      "<div style='height: 60px; transform: scale(1e-9, 1) rotate(30deg); "
      "box-shadow: 0 0 4px; text-shadow: 0 0 4px; background: url(" +
      kQuartersPng + ")'>Text</div>";
  EXPECT_TRUE(
      shows(load_box("", squeezed + "<div style='position: absolute; inset: 0; background: blue'>"),
            {{5, 5, kBlue}, {95, 95, kBlue}}));
}

TEST(BoxShadow, HugeValuesAreHarmless) {
  EXPECT_TRUE(shows(load_box("box-shadow: 0 0 10px 1e9px blue"), {{-50, -50, kBlue}}));
  EXPECT_TRUE(shows(load_box("box-shadow: 0 0 1e9px blue"), {{-99, -99, kWhite}}, 10));
  EXPECT_TRUE(shows(load_box("box-shadow: inset 0 0 1e6px 1e30px blue"), {{50, 50, kBlue}}));
  EXPECT_TRUE(
      shows(load_box("box-shadow: 0 0 4px 1e5px blue; border-radius: 50%"), {{-50, -50, kBlue}}));
}

TEST(BoxShadow, MeetsATurnedBoxWithNoSeam) {
  const auto page = testing::load(R"(<div style="width: 200px; height: 100px; background: black;
      box-shadow: 0 30px black; rotate: 3deg"></div>)");
  for (int x = 50; x < 150; ++x) {
    for (int y = 90; y < 110; ++y) ASSERT_EQ(page.pixel(x, y), testing::kBlack) << x << "," << y;
  }
}

}  // namespace
}  // namespace askew::paint
