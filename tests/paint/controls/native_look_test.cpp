#include "tests/paint/box_page.h"

// The colours are those of Chromium's light theme.
namespace askew::paint {
namespace {

using namespace askew::testing;

constexpr Rgb kAccent{0, 117, 255};

TestPage load_control(const std::string& tag, const std::string& style = "") {
  return load_box("", "<" + tag +
                          " style='display: block; margin: 0; box-sizing: border-box; width: "
                          "100px; height: 100px; " +
                          style + "'>");
}

TEST(NativeLook, ButtonAndFieldHaveAThinGreyBorder) {
  EXPECT_TRUE(shows(load_control("button"), {{50, 0, grey(118)}, {50, 1, grey(239)}}));
  EXPECT_TRUE(shows(load_control("input"), {{50, 0, grey(118)}, {50, 1, kWhite}}));
}

TEST(NativeLook, GivesWayToTheAuthorsBackground) {
  EXPECT_TRUE(looks_like(load_control("button", "background: blue; border: 0"),
                         load_box("background: blue")));
}

TEST(NativeLook, ARestyledMenuKeepsItsArrow) {
  EXPECT_TRUE(shows(load_control("select", "background: blue; border: 1px solid red; color: lime"),
                    {{50, 0, kRed}, {50, 50, kBlue}}));
  EXPECT_GT(load_control("select", "background: blue; color: lime").pixel(90, 51).green, 128);
}

TEST(NativeLook, CheckboxShowsItsState) {
  EXPECT_TRUE(shows(load_control("input type=checkbox"), {{10, 10, kWhite}}));
  EXPECT_TRUE(
      shows(load_control("input type=checkbox checked"), {{10, 10, kAccent}, {40, 68, kWhite}}));
}

TEST(NativeLook, RadioTakesTheAccentColour) {
  EXPECT_TRUE(shows(load_control("input type=radio checked", "accent-color: blue"),
                    {{50, 50, kBlue}, {50, 10, kWhite}}));
}

TEST(NativeLook, ProgressIsFilledToItsValue) {
  EXPECT_TRUE(shows(load_control("progress value=0.3"), {{29, 50, kAccent}, {30, 50, grey(239)}}));
}

TEST(Fieldset, BorderRunsThroughTheLegendAndStopsForIt) {
  const auto page =
      load_box("", R"(<fieldset style="margin: 0; padding: 10px; border: 2px solid blue">
      <legend style="padding: 0; width: 30px; height: 20px"></legend></fieldset>)");
  EXPECT_TRUE(shows(page, {{5, 8, kWhite}, {11, 9, kBlue}, {12, 9, kWhite}, {42, 10, kBlue}}));
}

TEST(NativeLook, ColourInputShowsItsValue) {
  EXPECT_TRUE(shows(load_control("input type=color value=#00ff00"), {{50, 50, kLime}}));
}

}  // namespace
}  // namespace askew::paint
