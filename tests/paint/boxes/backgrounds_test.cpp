#include "tests/paint/box_page.h"

namespace askew::paint {
namespace {

using namespace askew::testing;

const std::string kBlueTile = "background: linear-gradient(blue, blue) ";

TEST(Background, IsSnappedToWholePixels) {
  EXPECT_TRUE(looks_like(load_box("background: green; left: 99.6px; width: 100.7px"),
                         load_box("background: green")));
}

TEST(Background, PercentagePositionIsAShareOfTheSpareRoom) {
  EXPECT_TRUE(
      looks_like(load_box(kBlueTile + "25% 100% / 20px 30px no-repeat"),
                 load_box("background: blue; margin: 70px 20px; width: 20px; height: 30px")));
}

TEST(Background, OriginAndClipChooseABox) {
  const std::string box = "border: 10px solid transparent; padding: 10px; ";
  EXPECT_TRUE(shows(load_box(box + "background: blue content-box"),
                    {{19, 50, kWhite}, {20, 50, kBlue}, {79, 79, kBlue}, {80, 79, kWhite}}));
  EXPECT_TRUE(shows(load_box(box + kBlueTile + "0 0 / 5px 5px no-repeat"),
                    {{9, 9, kWhite}, {10, 10, kBlue}, {15, 15, kWhite}}));
}

TEST(Background, SpaceSpreadsWholeTiles) {
  EXPECT_TRUE(shows(load_box(kBlueTile + "0 0 / 30px 60px space"), {{29, 0, kBlue},
                                                                    {30, 0, kWhite},
                                                                    {34, 0, kWhite},
                                                                    {35, 0, kBlue},
                                                                    {99, 59, kBlue},
                                                                    {99, 60, kWhite}}));
}

TEST(Background, RoundFitsWholeTilesAndKeepsTheRatio) {
  const std::string image = "background: url(" + kQuartersPng + ") 0 0 / ";
  EXPECT_TRUE(
      looks_like(load_box(image + "45px auto round repeat"), load_box(image + "50px 50px")));
}

TEST(Background, CoverAndContainKeepTheRatio) {
  const std::string image = "height: 50px; background: no-repeat url(" + kQuartersPng + ") 0 0 / ";
  EXPECT_TRUE(looks_like(load_box(image + "cover"), load_box(image + "100px 100px")));
  EXPECT_TRUE(looks_like(load_box(image + "contain"), load_box(image + "50px 50px")));
}

TEST(Background, FirstLayerIsOnTopAndListsRepeat) {
  const auto page = load_box(
      "background: linear-gradient(red, red), linear-gradient(blue, blue), linear-gradient(lime, "
      "lime);"
      "background-size: 10px 10px, 20px 20px; background-repeat: no-repeat;"
      "background-position: 0 0, 0 0, 50px 0");
  EXPECT_TRUE(shows(page, {{5, 5, kRed}, {15, 15, kBlue}, {59, 9, kLime}, {60, 9, kWhite}}));
}

TEST(Background, FixedIsPlacedInTheViewport) {
  EXPECT_TRUE(shows(load_box(kBlueTile + "0 0 / 120px 130px no-repeat fixed"),
                    {{-1, 0, kWhite}, {19, 29, kBlue}, {20, 29, kWhite}, {19, 30, kWhite}}));
}

TEST(Background, LayersBlendOnlyWithEachOther) {
  const auto page = load_box(
      "background: linear-gradient(yellow, yellow), linear-gradient(red, red) 0 0 / 50% no-repeat;"
      "background-blend-mode: difference");
  EXPECT_TRUE(shows(page, {{25, 50, kLime}, {75, 50, kYellow}}));
}

TEST(Background, OfTheBodyCoversTheCanvasOnce) {
  const auto page = load("<body style='background: rgb(0 0 0 / 0.2); height: 150px'>");
  EXPECT_TRUE(shows(page, {{0, 0, grey(204)}, {600, 400, grey(204)}}));
}

TEST(Background, ContinuesAcrossTheLinesOfAnInlineBox) {
  const auto page = load_box(
      "font: 20px/50px monospace; color: transparent",
      "<span style='background: linear-gradient(90deg, red 50%, blue 0)'>12345678 12345678</span>");
  EXPECT_TRUE(shows(page, {{90, 25, kRed}, {10, 75, kBlue}}));
}

TEST(Background, OfARowShowsOnlyInItsCells) {
  const auto page =
      load_box("", R"(<table style="border-spacing: 10px; width: 100px; height: 100px">
      <tr style="background: linear-gradient(90deg, red 50%, blue 0);"><td></td><td></td></table>)");
  EXPECT_TRUE(shows(page, {{40, 50, kRed}, {50, 50, kWhite}, {60, 50, kBlue}}));
}

TEST(Background, DoesNotFringeARoundedBorder) {
  EXPECT_TRUE(looks_like(load_box("border: 50px solid blue; border-radius: 30px; background: red"),
                         load_box("border: 50px solid blue; border-radius: 30px")));
}

TEST(Background, ExtremeTilesAreHarmless) {
  const std::string image = "background: url(" + kQuartersPng + ") ";
  for (const std::string& style :
       {image + "0 0 / 1e-9px", image + "0 0 / 1e-5px space", image + "1e30px 0 / 1e30px",
        image + "0 0 / 1e-4px 1e9px round", image + "-1e7px 0 / 3px; width: 1e9px; rotate: 1e-9deg",
        std::string(
            "background: repeating-conic-gradient(red, blue 1e-9deg) 0 0 / 1e-3px 1e6px")}) {
    const auto page = load_box(style + "; outline: 5px solid lime");
    EXPECT_TRUE(shows(page, {{-3, 50, kLime}})) << style;
  }
}

TEST(Mask, LayersCombineByTheirOperator) {
  const std::string masked =
      "background: blue; mask: linear-gradient(90deg, #000 50%, #0000 0), "
      "linear-gradient(#000 50%, #0000 0); mask-composite: ";
  const auto has_quarters = [&](const char* op, Rgb both, Rgb upper, Rgb lower) {
    return shows(load_box(masked + op),
                 {{25, 25, both}, {25, 75, upper}, {75, 25, lower}, {75, 75, kWhite}});
  };
  EXPECT_TRUE(has_quarters("add", kBlue, kBlue, kBlue));
  EXPECT_TRUE(has_quarters("subtract", kWhite, kBlue, kWhite));
  EXPECT_TRUE(has_quarters("intersect", kBlue, kWhite, kWhite));
  EXPECT_TRUE(has_quarters("exclude", kWhite, kBlue, kBlue));
}

}  // namespace
}  // namespace askew::paint
