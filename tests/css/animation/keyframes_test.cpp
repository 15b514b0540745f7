#include "browser/page/page.h"
#include "tests/support/test_page.h"

namespace askew::css {
namespace {

using testing::load;
using testing::TestPage;

TestPage growing_box(const std::string& css) {
  return load(
      "<style>@keyframes grow { from { width: 100px } to { width: 200px } } #box { width: 10px }" +
      css + "</style><main><div id=box><p>x</p></div></main>");
}

double width_of(const TestPage& page, std::string_view selector = "#box") {
  return page.style(selector).width.length.px;
}

TEST(Keyframes, FollowEveryTimingProperty) {
  const TestPage page = growing_box("#box { animation: grow 2s linear 1s 2 alternate backwards }");
  EXPECT_EQ(width_of(page), 100);
  EXPECT_EQ(width_of(page.at(1.5)), 125);
  EXPECT_EQ(width_of(page.at(3.5)), 175);
  EXPECT_EQ(width_of(page.at(5)), 10);
  EXPECT_EQ(page.page().next_change(), std::nullopt);
  EXPECT_EQ(width_of(page.at(1.5)), 125);
}

TEST(Keyframes, ASettledPageEndsFiniteAnimationsAndRewindsEndlessOnes) {
  const TestPage page = growing_box(
      "#box { animation: grow 2s forwards } p { animation: grow 2s -1s linear infinite }");
  page.at(0.3).page().set_time(std::nullopt);
  EXPECT_EQ(width_of(page), 200);
  EXPECT_EQ(width_of(page, "p"), 150);
}

TEST(Keyframes, MissingEndsAreTheUnderlyingValue) {
  const TestPage page = growing_box(R"(
    @keyframes bulge { 50% { width: 50px } }
    #box { animation: bulge 4s linear } #box:hover { width: 30px })");
  EXPECT_EQ(width_of(page.at(1)), 30);
  EXPECT_EQ(width_of(page.hover("#box").at(3)), 40);
}

TEST(Keyframes, EachHasItsOwnEasingAndTheLastAtAnOffsetWins) {
  const TestPage page = growing_box(R"(
    @keyframes a { to { width: 0 } 50% { width: 1px }
                   from { width: 20px; animation-timing-function: steps(2) } 50% { width: 40px } }
    #box { animation: a 4s linear })");
  EXPECT_EQ(width_of(page.at(1.5)), 30);
  EXPECT_EQ(width_of(page.at(2.5)), 30);
}

// The values in these two are Chromium's.
TEST(Keyframes, AFromFrameLendsItsEasingToAMissingStart) {
  const TestPage page = growing_box(R"(
    @keyframes a { from { opacity: 1; animation-timing-function: steps(1) } to { width: 90px } }
    #box { animation: a 2s linear })");
  EXPECT_EQ(width_of(page.at(1)), 10);
}

TEST(Keyframes, FramesAtOneOffsetWithDifferentEasingsMakeAJump) {
  const TestPage page = growing_box(R"(
    @keyframes a { 50% { width: 30px } 50% { width: 50px; animation-timing-function: ease-in } }
    #box { animation: a 4s linear })");
  EXPECT_EQ(width_of(page.at(1)), 20);
  EXPECT_EQ(width_of(page.at(2)), 50);
}

TEST(Keyframes, LaterAnimationsReplaceOrAddToEarlierOnes) {
  const std::string css =
      "#box { animation: grow 2s linear, grow 4s linear; animation-composition:";
  EXPECT_EQ(width_of(growing_box(css + "replace }").at(1)), 125);
  EXPECT_EQ(width_of(growing_box(css + "replace, add }").at(1)), 275);
  EXPECT_EQ(width_of(growing_box(css + "add }").at(1)), 285);
}

TEST(Keyframes, ValuesAreComputedForEachElement) {
  const TestPage page = growing_box(R"(
    @keyframes a { from { width: var(--start) } to { width: 10em } }
    #box, p { animation: a 2s linear; --start: 0px; font-size: 10px }
    p { --start: 100px; font-size: 30px })");
  EXPECT_EQ(width_of(page.at(1)), 50);
  EXPECT_EQ(width_of(page, "p"), 200);
}

TEST(Keyframes, AnAnimatedFontSizeMovesEmAndRem) {
  const TestPage page = growing_box(R"(
    @keyframes a { from { font-size: 10px } to { font-size: 30px } }
    html { animation: a 2s linear; padding-left: 1em }
    main { font-size: 5px } #box { width: 2rem })");
  EXPECT_EQ(page.at(1).style("html").padding_left.px, 20);
  EXPECT_EQ(width_of(page), 40);
}

TEST(Keyframes, AnUnregisteredCustomPropertyJumps) {
  const TestPage page = growing_box(R"(
    @keyframes a { from { --w: 1px } to { --w: 9px } }
    #box { animation: a 2s linear } p { width: var(--w) })");
  EXPECT_EQ(width_of(page.at(0.9), "p"), 1);
  EXPECT_EQ(width_of(page.at(1), "p"), 9);
}

TEST(Keyframes, ImportantWinsOutsideThemAndIsIgnoredInside) {
  EXPECT_EQ(width_of(growing_box("#box { animation: grow 2s; width: 5px !important }").at(1)), 5);
  EXPECT_EQ(width_of(growing_box(R"(@keyframes a { from, to { width: 1px !important } }
                              #box { animation: a 2s })")),
            10);
}

TEST(Keyframes, PausingStopsTheClock) {
  const TestPage page =
      growing_box("#box { animation: grow 4s linear } #box:hover { animation-play-state: paused }");
  EXPECT_EQ(width_of(page.at(1).hover("#box").at(7)), 125);
  EXPECT_EQ(page.page().next_change(), std::nullopt);
  EXPECT_EQ(width_of(page.hover("").at(8)), 150);
}

TEST(Keyframes, KeepTheirClockWhileTheirNameStays) {
  const TestPage page =
      growing_box("#box { animation: grow 4s linear } #box:hover { animation-duration: 8s }");
  EXPECT_EQ(width_of(page.at(2).hover("#box")), 125);
}

TEST(Keyframes, DisplayNoneAboveThemStopsAndRestartsThem) {
  const TestPage page =
      growing_box("#box { animation: grow 4s linear infinite } body:hover main { display: none }");
  EXPECT_EQ(width_of(page.at(1).hover("body")), 10);
  EXPECT_EQ(page.page().next_change(), std::nullopt);
  EXPECT_EQ(width_of(page.at(2).hover("").at(3)), 125);
}

TEST(Keyframes, KeepATransitionOfTheSamePropertyFromStarting) {
  const TestPage page = growing_box(R"(
    #box { transition: width 4s linear }
    #box:hover { width: 50px; animation: grow 2s linear })");
  EXPECT_EQ(width_of(page.hover("#box").at(1)), 150);
  EXPECT_EQ(width_of(page.at(3)), 50);
}

TEST(StyleEngine, AFrameRestartsNoEarlierThanItMust) {
  const auto restart_for = [](const std::string& from, const std::string& to) {
    const TestPage page = growing_box("@keyframes a { from {" + from + "} to {" + to +
                                      "} } #box { animation: a 4s linear }");
    return page.page().styles().sample(1);
  };
  EXPECT_EQ(restart_for("rotate: 1deg", "rotate: 2deg"), Restart::Composite);
  EXPECT_EQ(restart_for("opacity: 0", "opacity: 1"), Restart::Composite);
  EXPECT_EQ(restart_for("color: red", "color: blue"), Restart::Paint);
  EXPECT_EQ(restart_for("width: 1px", "width: 2px"), Restart::Layout);
  EXPECT_EQ(restart_for("width: 1px", "width: 1px"), Restart::Nothing);
}

TEST(StyleEngine, GainingATransformRestartsLayout) {
  const TestPage page = growing_box("#box:hover { scale: 2 }");
  StyleEngine& styles = page.page().styles();
  styles.change({.hovered = &page.page().select_first("#box")}, 0,
                StyleEngine::Rematch::Interactive);
  EXPECT_EQ(styles.sample(0), Restart::Layout);
}

TEST(StyleEngine, OnlyPaintPropertiesReviseANodeAndItsHeirs) {
  const TestPage page = growing_box(R"(
    @keyframes a { from { rotate: 0deg } 50% { rotate: 9deg; color: black } to { color: red } }
    #box { animation: a 4s linear })");
  const StyledNode& child = page.page().node_of(page.page().select_first("p"));
  const Style* const style = &child.style();
  const std::uint64_t key = child.paint_key;
  page.at(1).page().styles();
  EXPECT_EQ(&child.style(), style);
  EXPECT_EQ(child.paint_key, key);
  page.at(3).page().styles();
  EXPECT_NE(child.paint_key, key);
}

TEST(StyleEngine, AComingTransformAnimationAlreadyHoldsFixedBoxes) {
  const TestPage page = growing_box(R"(
    @keyframes a { to { scale: 2 } }
    #box { animation: a 1s 5s; margin-left: 50px } p { position: fixed; left: 0 })");
  EXPECT_EQ(page.bounding_rect("p").x, 50);
  EXPECT_EQ(page.at(6).bounding_rect("p").x, 0);
}

}  // namespace
}  // namespace askew::css
