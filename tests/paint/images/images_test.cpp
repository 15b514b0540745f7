#include "tests/paint/box_page.h"

namespace askew::paint {
namespace {

using namespace askew::testing;

TestPage load_image(const std::string& url, const std::string& style) {
  return load_box("", "<img src=\"" + url +
                          "\" style='display: block; width: 100px; height: 100px; " + style + "'>");
}

TEST(Image, OfOneColourEqualsThatColour) {
  const std::string shape = "border-radius: 30px; rotate: 10deg";
  EXPECT_TRUE(looks_like(load_image(kGreenPng, shape), load_box("background: green; " + shape)));
}

TEST(Image, IsEnlargedSmoothlyWithSolidEdges) {
  EXPECT_TRUE(shows(load_image(kBlackWhitePng, ""),
                    {{0, 0, kBlack}, {24, 99, kBlack}, {50, 50, grey(130)}}, 2));
}

TEST(Image, PixelatedKeepsItsSquares) {
  EXPECT_TRUE(shows(load_image(kQuartersPng, "image-rendering: pixelated"),
                    {{49, 49, kRed}, {50, 49, kLime}, {49, 50, kBlue}, {50, 50, kYellow}}));
}

TEST(Image, IsAveragedWhenReduced) {
  const auto page = load_box("background: url(" + kBlackWhitePng + ") 0 0 / 0.3px 1px");
  for (int x = 0; x < 20; ++x) EXPECT_TRUE(shows(page, {{x, 0, grey(128)}}, 1));
}

TEST(Image, ObjectFitAndPositionPlaceIt) {
  const std::string style = "image-rendering: pixelated; background: red; object-fit: ";
  EXPECT_TRUE(shows(load_image(kBlackWhitePng, style + "contain"),
                    {{0, 24, kRed}, {0, 25, kBlack}, {99, 74, kWhite}, {99, 75, kRed}}));
  EXPECT_TRUE(shows(load_image(kBlackWhitePng, style + "cover; object-position: left"),
                    {{0, 0, kBlack}, {99, 99, kBlack}}));
  EXPECT_TRUE(shows(load_image(kBlackWhitePng, style + "scale-down; object-position: 10px 20px"),
                    {{9, 20, kRed}, {10, 20, kBlack}, {11, 20, kWhite}, {12, 20, kRed}}));
}

TEST(Image, ThatIsMissingLeavesAFrame) {
  EXPECT_TRUE(shows(load_image("missing.png", ""), {{50, 0, grey(192)}, {50, 50, kWhite}}, 1));
}

TEST(Image, SvgTilesAreDrawnAtTheSizeTheyShow) {
  const std::string svg =
      "url(&quot;data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 2 2'>"
      "<rect width='1' height='2' fill='blue'/></svg>&quot;)";
  EXPECT_TRUE(looks_like(
      load_box("margin: 45px; width: 10px; height: 10px; scale: 10; background: " + svg +
               " 0 0 / 2px"),
      load_box("background: repeating-linear-gradient(90deg, blue 0 10px, white 0 20px)")));
}

}  // namespace
}  // namespace askew::paint
