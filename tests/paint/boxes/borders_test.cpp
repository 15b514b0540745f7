#include "tests/paint/box_page.h"

namespace askew::paint {
namespace {

using namespace askew::testing;

TEST(Border, ThatFillsItsBoxEqualsABackground) {
  for (const std::string shape : {"", "rotate: 33deg", "border-radius: 40px / 20px; scale: 1.3"}) {
    EXPECT_TRUE(looks_like(load_box("border: 50px solid green; " + shape),
                           load_box("background: green; " + shape)))
        << shape;
  }
}

TEST(Border, SidesMeetOnTheMitreWithNoSeam) {
  const auto page = load_box("border: 20px solid; border-color: red blue");
  EXPECT_TRUE(shows(page, {{11, 10, kRed}, {9, 10, kBlue}}));
  EXPECT_TRUE(shows(page, {{10, 10, {128, 0, 128}}}, 10));
  EXPECT_LE(page.pixel(110, 110).green, 1);
}

TEST(Border, TranslucentSidesDoNotOverlap) {
  EXPECT_TRUE(shows(load_box("border: 20px solid #0003; border-bottom-color: red"),
                    {{10, 10, grey(204)}, {50, 10, grey(204)}}));
}

TEST(Border, TransparentSidesLeaveATriangle) {
  EXPECT_TRUE(shows(load_box("border: 50px solid transparent; border-bottom-color: blue"),
                    {{50, 55, kBlue}, {5, 98, kBlue}, {5, 90, kWhite}, {50, 45, kWhite}}));
}

TEST(Border, DoubleIsThreeEqualStripes) {
  EXPECT_TRUE(shows(load_box("border: 9px double blue"),
                    {{50, 2, kBlue}, {50, 3, kWhite}, {50, 5, kWhite}, {50, 6, kBlue}}));
}

TEST(Border, ReliefHasChromiumsShades) {
  const auto has_shades = [](const std::string& color, Rgb dark, Rgb light) {
    return shows(load_box("border: 10px inset " + color), {{50, 5, dark}, {50, 95, light}});
  };
  EXPECT_TRUE(has_shades("black", grey(84), grey(168)));
  EXPECT_TRUE(has_shades("#202020", grey(116), grey(200)));
  EXPECT_TRUE(has_shades("gray", grey(44), grey(212)));
  EXPECT_TRUE(has_shades("navy", {0, 0, 44}, {0, 0, 212}));
  EXPECT_TRUE(has_shades("", grey(154), grey(238)));
  EXPECT_TRUE(shows(load_box("border: 10px groove gray"), {{50, 4, grey(44)}, {50, 5, grey(212)}}));
}

TEST(Border, DashesStartAndEndAtTheCorners) {
  // Seven dashes of 10px and six gaps of 5px.
  EXPECT_TRUE(shows(load_box("border-top: 5px dashed blue"), {{0, 2, kBlue},
                                                              {9, 2, kBlue},
                                                              {10, 2, kWhite},
                                                              {14, 2, kWhite},
                                                              {15, 2, kBlue},
                                                              {89, 2, kWhite},
                                                              {99, 2, kBlue}}));
}

TEST(Border, ThickDotsAreRound) {
  EXPECT_TRUE(shows(load_box("border-top: 20px dotted blue"),
                    {{10, 10, kBlue}, {1, 1, kWhite}, {30, 10, kWhite}, {50, 10, kBlue}}));
}

TEST(Border, InnerCurveFollowsTheOuter) {
  EXPECT_TRUE(shows(load_box("border: 10px solid blue; border-radius: 50%"),
                    {{12, 12, kWhite}, {18, 18, kBlue}, {23, 23, kWhite}}));
}

TEST(Border, EndlessDashesCostOnlyWhatShows) {
  EXPECT_TRUE(shows(load_box("border: 1px dotted blue; width: 1e7px"), {{2, 0, kBlue}}));
  EXPECT_TRUE(shows(
      load_box("border: 2px dashed; width: 1e7px; border-radius: 9px; outline: 2px solid lime"),
      {{50, -1, kLime}}));
}

TEST(Border, CollapsedGridLinesAreShared) {
  const auto page =
      load_box("", R"(<table style="border-collapse: collapse; width: 100px; height: 100px">
      <td style="border: 10px solid blue"><td style="border: 10px solid red"></table>)");
  EXPECT_TRUE(shows(
      page,
      {{44, 50, kWhite}, {45, 50, kBlue}, {54, 50, kBlue}, {55, 50, kWhite}, {95, 50, kRed}}));
}

TEST(BorderImage, SlicesGoToCornersEdgesAndCentre) {
  const std::string style = "border: 10px solid; border-image: url(" + kNinePatchPng + ") 1";
  EXPECT_TRUE(
      shows(load_box(style), {{9, 9, kRed}, {10, 9, kLime}, {9, 10, kBlue}, {50, 50, kWhite}}));
  EXPECT_TRUE(shows(load_box(style + " fill / 2 / 5px"),
                    {{-5, -5, kRed}, {14, 14, kRed}, {15, 15, kYellow}}));
}

TEST(BorderImage, SpacePutsGapsRoundEachTile) {
  // Two tiles of 18px and three gaps of 6px.
  const auto page =
      load_box("width: 89px; border: 18px solid; border-image: url(" + kNinePatchPng + ") 1 space");
  EXPECT_TRUE(shows(page, {{20, 5, kWhite}, {30, 5, kLime}, {44, 5, kWhite}, {55, 5, kLime}}));
}

TEST(BorderImage, HasNoSeamsWhenTurned) {
  const auto page = load_box(
      "rotate: 20deg; border: 30px solid; border-image: linear-gradient(green, green) 1 fill");
  for (int y = 15; y < 85; ++y) {
    for (int x = 15; x < 85; ++x) ASSERT_TRUE(shows(page, {{x, y, kGreen}}, 3));
  }
}

TEST(Outline, IsABorderOutsideTheBox) {
  EXPECT_TRUE(
      looks_like(load_box("outline: 6px dashed blue; outline-offset: 4px; border-radius: 10px"),
                 load_box("border: 6px dashed blue; margin: -10px; width: 120px; height: 120px; "
                          "border-radius: 20px")));
}

TEST(Outline, NegativeOffsetStopsAtTheCentre) {
  EXPECT_TRUE(looks_like(load_box("outline: 10px solid blue; outline-offset: -500px"),
                         load_box("background: blue; margin: 40px; width: 20px; height: 20px")));
}

}  // namespace
}  // namespace askew::paint
