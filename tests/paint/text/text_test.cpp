#include "tests/paint/box_page.h"

namespace askew::paint {
namespace {

using namespace askew::testing;

// Liberation Sans at 100px has an ascent of 91px and a descent of 21px, and the stem of its "I"
// runs from x = 9.2 to 18.6.
const std::string kLarge = "font: 100px/112px 'Liberation Sans'; white-space: pre; ";
constexpr int kBaseline = 91;

TEST(Text, GlyphsCoverPixelsByArea) {
  EXPECT_TRUE(shows(load_box(kLarge, "I"),
                    {{8, 50, kWhite},
                     {9, 50, grey(58)},
                     {14, 50, kBlack},
                     {18, 50, grey(114)},
                     {14, kBaseline - 1, kBlack},
                     {14, kBaseline, kWhite}},
                    8));
}

TEST(Text, IsPlacedToAQuarterPixelAcrossAndAWholePixelDown) {
  EXPECT_TRUE(looks_like(load_box("translate: 0.3px 0.4px", "Askew"),
                         load_box("margin-left: 0.25px", "Askew")));
  EXPECT_FALSE(looks_like(load_box("margin-left: 0.25px", "Askew"), load_box("", "Askew")));
}

TEST(Text, ScaledEqualsALargerFont) {
  EXPECT_TRUE(looks_like(
      load_box("font: 10px/0 serif; scale: 2; transform-origin: 0 0; top: 101px", "Askew"),
      load_box("font: 20px/0 serif", "Askew"), 1));
}

TEST(Text, QuarterTurnTurnsThePixels) {
  const auto upright = load_box("", "Ask");
  const auto turned = load_box("rotate: 90deg", "Ask");
  for (int y = 0; y < 18; ++y) {
    for (int x = 0; x < 30; ++x) {
      ASSERT_TRUE(shows(turned, {{99 - y, x, upright.pixel(100 + x, 100 + y)}}, 1));
    }
  }
}

TEST(Text, HugeGlyphsAreStillDrawn) {
  EXPECT_TRUE(shows(load_box(kLarge + "transform-origin: 14px 50px; scale: 1e5", "I"),
                    {{400, 400, kBlack}}));
}

TEST(Text, FillAndStrokeHaveTheirOwnColours) {
  EXPECT_TRUE(
      shows(load_box(kLarge + "-webkit-text-fill-color: red; -webkit-text-stroke: 4px blue", "I"),
            {{8, 50, kBlue}, {14, 50, kRed}, {19, 50, kBlue}}));
}

TEST(Text, ClipsABackground) {
  EXPECT_TRUE(looks_like(
      load_box("background: blue; background-clip: text; color: transparent", "<b>As</b>kew"),
      load_box("color: blue", "<b>As</b>kew")));
}

TEST(TextShadow, SharpOneIsACopyOfTheTextAndItsLines) {
  EXPECT_TRUE(looks_like(load_box("color: transparent; text-shadow: 7px 9px blue", "<u>Askew</u>"),
                         load_box("color: blue; margin: 9px 7px", "<u>Askew</u>")));
}

TEST(TextShadow, BlurredOneEqualsAFilter) {
  EXPECT_TRUE(
      looks_like(load_box(kLarge + "color: transparent; text-shadow: 0 0 12px black", "Askew"),
                 load_box(kLarge + "filter: blur(6px)", "Askew"), 1));
}

TEST(TextShadow, HugeBlurIsHarmless) {
  EXPECT_TRUE(looks_like(load_box("text-shadow: 0 0 1e9px red, 1e30px 0 9px red", "Askew"),
                         load_box("", "Askew")));
}

TEST(Decoration, UnderlineIsATenthOfTheFontSize) {
  EXPECT_TRUE(shows(load_box(kLarge + "text-decoration: underline blue", "I"),
                    {{2, kBaseline + 4, kWhite},
                     {2, kBaseline + 5, kBlue},
                     {2, kBaseline + 14, kBlue},
                     {2, kBaseline + 15, kWhite}}));
}

TEST(Decoration, FromAnOuterBlockIsSizedForTheInnerOne) {
  const std::string inner = "<div style=\"" + kLarge + "\">I</div>";
  EXPECT_TRUE(looks_like(load_box("text-decoration: underline", inner),
                         load_box(kLarge + "text-decoration: underline", "I")));
}

TEST(Decoration, TakesItsThicknessAndOffset) {
  EXPECT_TRUE(shows(
      load_box(kLarge + "text-decoration: underline blue 2px; text-underline-offset: 8px", "I"),
      {{2, kBaseline + 7, kWhite}, {2, kBaseline + 8, kBlue}, {2, kBaseline + 10, kWhite}}));
}

TEST(Decoration, LineThroughLiesOverTheText) {
  EXPECT_TRUE(
      shows(load_box(kLarge + "text-decoration: line-through blue", "I"), {{14, 61, kBlue}}));
}

TEST(Decoration, UnderlineSkipsDescenders) {
  EXPECT_TRUE(shows(load_box(kLarge + "text-decoration: underline blue", "p"),
                    {{20, kBaseline + 10, kWhite}, {40, kBaseline + 10, kBlue}}));
}

TEST(Decoration, SkipInkCanBeTurnedOff) {
  EXPECT_TRUE(shows(
      load_box(kLarge + "text-decoration: underline blue; text-decoration-skip-ink: none", "p"),
      {{20, kBaseline + 10, kBlue}}));
}

// The em square reaches 22px below the baseline, and the font's own line is 150/2048 em thick.
TEST(Decoration, TakesItsPlaceFromTheEmSquareOrItsThicknessFromTheFont) {
  EXPECT_TRUE(shows(
      load_box(kLarge + "text-decoration: underline blue from-font; text-underline-position: under",
               "I"),
      {{2, kBaseline + 22, kWhite},
       {2, kBaseline + 23, kBlue},
       {2, kBaseline + 29, kBlue},
       {2, kBaseline + 30, kWhite}}));
}

TEST(Emphasis, MarksLettersButNotPunctuation) {
  const std::string marked =
      "font: 40px/100px 'Liberation Mono'; color: transparent; text-emphasis: '█' blue; ";
  EXPECT_TRUE(shows(load_box(marked, "a,b"),
                    {{12, 20, kBlue}, {36, 20, kWhite}, {60, 20, kBlue}, {12, 80, kWhite}}));
  EXPECT_TRUE(shows(load_box(marked + "text-emphasis-position: under", "a"),
                    {{12, 20, kWhite}, {12, 80, kBlue}}));
}

TEST(Decoration, ReachesDescendantsButNotInlineBlocks) {
  const std::string underlined = kLarge + "text-decoration: underline blue";
  EXPECT_TRUE(shows(load_box(underlined, "<div style='text-decoration: none; color: red'>I</div>"),
                    {{2, kBaseline + 8, kBlue}}));
  EXPECT_TRUE(looks_like(load_box(underlined, "<div style='display: inline-block'>I</div>"),
                         load_box(kLarge, "I")));
}

}  // namespace
}  // namespace askew::paint
