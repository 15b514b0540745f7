#include <gtest/gtest.h>

#include "browser/page/page.h"
#include "tests/support/test_page.h"

namespace askew::css {
namespace {

// The page can scroll by 1,000px. The box is 100px tall, and covers the viewport from an offset of
// 100px to one of 800px. At progress p, it is at x = 100 + 100p; with no effect, at 0.
testing::TestPage load_scrolling(const std::string& style, const std::string& more = "") {
  return testing::load(R"(<style>
    body { height: 1600px }
    @keyframes slide { from { translate: 100px } to { translate: 200px } }
    .slides { width: 10px; height: 100px; animation: slide linear both }
    #box { position: absolute; top: 700px; )" +
                       style + " }</style><div id=box class=slides></div>" + more);
}

double x_when_scrolled(const testing::TestPage& page, double offset,
                       std::string_view selector = "#box") {
  page.page().scroll_to(nullptr, {0, offset});
  return page.bounding_rect(selector).x;
}

double x_with(const std::string& style, double offset) {
  return x_when_scrolled(load_scrolling(style), offset);
}

TEST(ScrollTimeline, FollowsTheViewportBothWaysAndNotTheClock) {
  const auto page = load_scrolling("animation-timeline: scroll()");
  EXPECT_NEAR(x_when_scrolled(page, 750), 175, 1e-6);
  EXPECT_NEAR(x_when_scrolled(page.at(9), 250), 125, 1e-6);
  EXPECT_FALSE(page.page().next_change());
  page.page().set_time(std::nullopt);
  EXPECT_NEAR(x_when_scrolled(page, 500), 150, 1e-6);
}

TEST(ScrollTimeline, IsInactiveWithNothingToScroll) {
  EXPECT_EQ(x_with("animation-timeline: scroll(root x)", 500), 0);
  EXPECT_EQ(x_with("animation-timeline: scroll(self)", 500), 0);
}

TEST(ScrollTimeline, EndCountsOnlyWhereScrollingEnds) {
  EXPECT_EQ(x_with("animation-timeline: scroll(); animation-fill-mode: none", 1000), 200);
  EXPECT_EQ(
      x_with("animation-timeline: scroll(); animation-fill-mode: none; animation-range: 0 50%",
             500),
      0);
}

TEST(ScrollTimeline, TimesBecomeProportions) {
  const std::string timeline = "animation-timeline: scroll(); ";
  EXPECT_NEAR(x_with(timeline + "animation-duration: 1s; animation-delay: 1s", 750), 150, 1e-6);
  EXPECT_NEAR(x_with(timeline + "animation-delay: 1s", 750), 175, 1e-6);
  EXPECT_NEAR(x_with(timeline + "animation-iteration-count: 4", 300), 120, 1e-6);
  EXPECT_EQ(x_with(timeline + "animation-duration: 0s", 300), 200);
}

TEST(ScrollTimeline, TheAnimationShorthandResetsIt) {
  EXPECT_EQ(x_with("animation-timeline: scroll(); animation: slide 1s linear", 500), 100);
}

TEST(ViewTimeline, NamedRanges) {
  const std::string view = "animation-timeline: view(); animation-range: ";
  EXPECT_NEAR(x_with(view + "normal", 450), 150, 1e-6);
  EXPECT_NEAR(x_with(view + "entry", 125), 125, 1e-6);
  EXPECT_NEAR(x_with(view + "contain", 300), 120, 1e-6);
  EXPECT_NEAR(x_with(view + "exit", 790), 190, 1e-6);
  EXPECT_NEAR(x_with(view + "entry 50% contain 50px", 175), 125, 1e-6);
  // One that is taller than the view crosses the edge for longer than it enters.
  EXPECT_NEAR(x_with("height: 800px;" + view + "entry", 400), 150, 1e-6);
  EXPECT_NEAR(x_with("height: 800px;" + view + "entry-crossing", 500), 150, 1e-6);
}

TEST(ViewTimeline, InsetsShrinkTheView) {
  EXPECT_NEAR(x_with("animation-timeline: view(100px 50%)", 550), 150, 1e-6);
}

TEST(ViewTimeline, KeyframesNameRanges) {
  const auto page = load_scrolling("animation-name: pass; animation-timeline: view()", R"(<style>
    @keyframes pass { entry 0% { translate: 10px } entry 100%, exit 0% { translate: 50px }
                      exit 100% { translate: 90px } }</style>)");
  EXPECT_NEAR(x_when_scrolled(page, 150), 30, 1e-6);
  EXPECT_NEAR(x_when_scrolled(page, 400), 50, 1e-6);
  EXPECT_NEAR(x_when_scrolled(page, 775), 80, 1e-6);
}

TEST(ViewTimeline, AStickySubjectIsCoveredForAsLongAsItSticks) {
  const auto page = load_scrolling("", R"html(<div style="padding-top: 700px; height: 400px">
    <div id=sticky class=slides style="position: sticky; top: 0; animation-timeline: view()">)html");
  EXPECT_NEAR(x_when_scrolled(page, 600, "#sticky"), 150, 1e-6);
}

TEST(NamedTimeline, ReachesDescendantsAndItsScope) {
  const auto page = load_scrolling("animation-timeline: --list", R"(
    <div style="timeline-scope: --list">
      <div id=list style="scroll-timeline: --list x; overflow: auto; width: 100px; direction: rtl">
        <div style="width: 300px; height: 10px"></div></div>
      <div id=sibling class=slides style="animation-timeline: --list"></div></div>)");
  page.page().scroll_to(&page.page().node_of(page.page().select_first("#list")), {-50, 0});
  EXPECT_NEAR(page.bounding_rect("#sibling").x, 125, 1e-6);
  // Outside the scope the name is unknown, and an animation that takes no time is over.
  EXPECT_EQ(page.bounding_rect("#box").x, 200);
}

TEST(ViewTimeline, OneThatMovesItsOwnSubjectEndsWithNoWarning) {
  const auto page = load_scrolling("animation-name: flee; animation-timeline: view()",
                                   "<style>@keyframes flee { to { top: 5000px } }</style>");
  x_when_scrolled(page, 400);
  EXPECT_TRUE(page.warnings().empty());
}

}  // namespace
}  // namespace askew::css
