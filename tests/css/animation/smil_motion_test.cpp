#include <gmock/gmock.h>

#include "browser/page/page.h"
#include "tests/support/test_page.h"

namespace askew::css {
namespace {

using testing::near;

// A rectangle of 20 x 10 at the origin, with `children`.
testing::TestPage load_moving(const std::string& children, const std::string& attributes = "") {
  return testing::load(
      "<svg width=400 height=400><path id=track d='M 0 50 h 200'/>"
      "<g id=group><rect id=box width=20 height=10 " +
      attributes + ">" + children + "</rect><circle id=button r=5 cx=300 /></g></svg>");
}

Point corner_at(const std::string& attributes, double seconds) {
  return load_moving("<animateMotion dur=1s " + attributes + " />")
      .at(seconds)
      .bounding_rect("#box")
      .origin();
}

TEST(AnimateMotion, FollowsAPathOutsideTheElementsOwnTransform) {
  const auto page = load_moving("<animateMotion dur=1s path='M 0 0 h 100 v 100' rotate=auto />",
                                "transform='scale(2 1)'");
  EXPECT_TRUE(near(page.at(0.75).bounding_rect("#box"), {90, 50, 10, 40}));
  EXPECT_TRUE(near(page.at(1).bounding_rect("#box"), {0, 0, 40, 10}));
}

TEST(AnimateMotion, MpathOutranksThePathAttribute) {
  const auto page =
      load_moving("<animateMotion dur=1s path='M 0 0 v 9'><mpath href=#track /></animateMotion>");
  EXPECT_EQ(page.at(0.5).bounding_rect("#box").origin(), (Point{100, 50}));
}

TEST(AnimateMotion, ValuesArePacedUnlessToldOtherwise) {
  EXPECT_EQ(corner_at("values='0,0; 20,0; 20,60'", 0.5), (Point{20, 20}));
  EXPECT_EQ(corner_at("values='0,0; 20,0; 20,60' calcMode=linear", 0.5), (Point{20, 0}));
  EXPECT_EQ(corner_at("from='10,10' by='20,40'", 0.5), (Point{20, 30}));
  EXPECT_EQ(corner_at("to='20,40'", 0.5), (Point{10, 20}));
}

TEST(AnimateMotion, KeyPointsAndAccumulation) {
  EXPECT_EQ(corner_at("path='M 0 0 h 100' keyPoints='1; 0' keyTimes='0; 1'", 0.25), (Point{75, 0}));
  EXPECT_EQ(corner_at("path='M 0 0 h 100' repeatCount=3 accumulate=sum", 2.5), (Point{250, 0}));
}

TEST(AnimateMotion, BadKeyPointsTurnItOffWithAWarning) {
  const auto page =
      load_moving("<animateMotion dur=1s path='M 5 5 h 9' keyPoints='0; 2' keyTimes='0; 1' />");
  EXPECT_EQ(page.bounding_rect("#box").origin(), Point{});
  EXPECT_THAT(page.warnings(),
              ::testing::Contains(::testing::HasSubstr("ignored <animateMotion>")));
}

TEST(SmilEvents, AClickBeginsAndRestartsAnAnimation) {
  const auto page =
      load_moving("<animate attributeName=x to=100 dur=1s begin='button.click + 0.5s' />");
  page.at(1).click("#box");
  EXPECT_EQ(page.at(2).bounding_rect("#box").x, 0);
  page.click("#button");
  EXPECT_EQ(page.at(3).bounding_rect("#box").x, 50);
  page.at(5).click("#button");
  EXPECT_EQ(page.at(5.75).bounding_rect("#box").x, 25);
  EXPECT_EQ(page.at(3).bounding_rect("#box").x, 50);
}

TEST(SmilEvents, HoverBeginsAndEndsOne) {
  const auto page = load_moving("<set attributeName=x to=100 begin=mouseover end=mouseout />");
  EXPECT_EQ(page.at(1).hover("#box").bounding_rect("#box").x, 100);
  EXPECT_EQ(page.at(2).hover("#button").bounding_rect("#box").x, 0);
  EXPECT_EQ(page.at(3).hover("#box").bounding_rect("#box").x, 100);
}

TEST(SmilEvents, MouseoverBubblesAndMouseenterDoesNot) {
  for (const auto& [event, x] : {std::pair{"mouseover", 0}, std::pair{"mouseenter", 50}}) {
    const auto page = load_moving("<animate attributeName=x to=100 dur=2s begin=group." +
                                  std::string(event) + " />");
    page.hover("#box").at(1).hover("#button");
    EXPECT_EQ(page.bounding_rect("#box").x, x) << event;
  }
}

TEST(SmilEvents, ARepeatBeginsAnother) {
  const auto page = load_moving(
      "<animate id=beat dur=1s repeatCount=5 />"
      "<animate attributeName=x to=100 dur=1s begin='beat.repeat(2)' />");
  EXPECT_EQ(page.at(2.5).bounding_rect("#box").x, 50);
}

}  // namespace
}  // namespace askew::css
