#include "browser/page/page.h"
#include "tests/support/test_page.h"
#include "transforms/scene.h"

namespace askew::transforms {
namespace {

using testing::load;

std::string carousel(std::string_view style) {
  return "<style>p { margin: 0; height: 60px }</style><div style='overflow: auto; height: 100px; " +
         std::string(style) +
         "'><p></p><p id=t style='scroll-snap-align: start; scroll-margin-top: 3px'></p><p "
         "style='height: 500px'>";
}

TEST(ScrollSnap, AScrollerStartsAtItsNearestSnapPosition) {
  const auto top = [](std::string_view style) {
    return load(carousel(style)).bounding_rect("#t").y;
  };
  EXPECT_EQ(top("scroll-snap-type: y mandatory"), 3);
  EXPECT_EQ(top("scroll-snap-type: y mandatory; scroll-padding: 10%"), 13);
  EXPECT_EQ(top("scroll-snap-type: x mandatory"), 60);
  EXPECT_EQ(top("scroll-snap-type: y proximity"), 60);
  EXPECT_EQ(top("scroll-snap-type: y proximity; scroll-padding: 30px"), 33);
}

TEST(ScrollSnap, ASmallStepReachesTheNextPosition) {
  const SnapPositions mandatory{{{0, 0}, {100, 150}}, std::numeric_limits<double>::infinity()};
  EXPECT_EQ(mandatory.after_step(0, 10), 100);
  EXPECT_EQ(mandatory.after_step(100, 110), 110);
  EXPECT_EQ(mandatory.after_step(150, 160), 150);
  const SnapPositions proximity{{{0, 0}, {500, 500}}, 30};
  EXPECT_EQ(proximity.after_step(0, 10), 31);
}

TEST(ScrollPadding, KeepsATargetClearOfTheEdge) {
  const auto page = load(R"(<style>html { scroll-padding-top: 40px } div { height: 900px }</style>
      <div></div><div id=t style="scroll-margin-top: 5px"></div>)");
  page.page().go_to_fragment("t");
  EXPECT_EQ(page.bounding_rect("#t").y, 45);
}

TEST(ScrollOrigin, VerticalTextScrollsLeftwards) {
  const auto page =
      load("<style>html { writing-mode: vertical-rl }</style><div style='width: 900px'>");
  EXPECT_EQ(page.page().scene().scrollers.front().range, (Rect{-100, 0, 100, 0}));
}

TEST(OverflowClipMargin, MovesTheClipOutwards) {
  const auto page = load(R"(<div style="overflow: clip; overflow-clip-margin: 10px; height: 20px">
      <div style="height: 90px; background: blue">)");
  EXPECT_EQ(page.pixel(5, 29), testing::kBlue);
  EXPECT_EQ(page.pixel(5, 30), testing::kWhite);
}

}  // namespace
}  // namespace askew::transforms
