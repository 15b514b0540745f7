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

TEST(NativeLook, FollowsTheColourScheme) {
  EXPECT_TRUE(
      shows(load_control("input", "color-scheme: dark"), {{50, 0, grey(133)}, {50, 1, grey(59)}}));
  EXPECT_TRUE(shows(load_control("input type=checkbox checked", "color-scheme: dark"),
                    {{10, 10, {153, 200, 255}}}));
}

TEST(NativeLook, MeterShowsItsRegion) {
  EXPECT_TRUE(
      shows(load_control("meter value=.5"), {{40, 50, {16, 124, 16}}, {60, 50, grey(239)}}));
  EXPECT_TRUE(
      shows(load_control("meter value=.5 low=.1 high=.2 optimum=0"), {{40, 50, {216, 59, 1}}}));
}

TEST(ControlParts, AThumbSlidesAlongItsTrackByWholeSteps) {
  const auto page = load_box("", R"(<style>
    input { appearance: none; display: block; margin: 0; width: 120px; height: 30px }
    ::-webkit-slider-runnable-track { height: 10px; background: blue }
    ::-webkit-slider-thumb {
      appearance: none; width: 20px; height: 20px; margin-top: -5px; background: lime;
    }</style><input type=range min=0 step=25 value=70>)");
  EXPECT_TRUE(shows(
      page, {{74, 10, kBlue}, {74, 9, kWhite}, {75, 5, kLime}, {94, 24, kLime}, {95, 19, kBlue}}));
}

TEST(ControlParts, ARestyledProgressBarIsMadeOfBoxes) {
  const auto page = load_box("", R"(<style>
    ::-webkit-progress-bar { background: blue } ::-webkit-progress-value { background: lime }
    </style><progress value=1 max=4 style="display: block; border: 0"></progress>)");
  EXPECT_TRUE(shows(page, {{39, 0, kLime}, {40, 15, kBlue}, {160, 0, kWhite}}));
}

TEST(ControlParts, AFileButtonTakesItsStyle) {
  const auto page = load_box("", R"(<style>
    ::file-selector-button { width: 150px; height: 40px; border: 0; background: lime }
    </style><input type=file>)");
  EXPECT_TRUE(shows(page, {{149, 39, kLime}, {150, 39, kWhite}}));
}

TEST(ControlParts, ADateIsWrittenInAmericanOrder) {
  EXPECT_TRUE(looks_like(load("<input type=date value=2024-13-01>"), load("<input type=date>")));
  EXPECT_TRUE(looks_like(
      load("<style>::-webkit-calendar-picker-indicator { opacity: 0 }</style>"
           "<input type=date value=2024-03-05 style='display: block; border: 0; padding: 0; "
           "font: 20px monospace'>"),
      load("<style>i { font-style: normal; padding: 1px }</style>"
           "<div style='font: 20px monospace; padding: 1px 0'><i>03</i>/<i>05</i>/<i>2024</i>")));
}

TEST(TextField, CutsItsTextOffBeforeThePadding) {
  const auto page = load_box("", R"(<input value="████████████████" style="width: 50px; border: 0;
    padding: 0 20px; font: 30px monospace; color: blue; background: lime">)");
  EXPECT_TRUE(shows(page, {{69, 18, kBlue}, {70, 18, kLime}}));
}

TEST(MissingImage, HasAnOutlineAndAnIconUnlessItIsHidden) {
  const std::string image = "<img src=gone.png alt='' width=50 height=40 ";
  EXPECT_TRUE(shows(load_box("", image + ">"),
                    {{49, 20, grey(191)}, {48, 20, kWhite}, {2, 10, grey(153)}}));
  EXPECT_TRUE(shows(load_box("", image + "style='visibility: hidden'>"),
                    {{49, 20, kWhite}, {2, 10, kWhite}}));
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
