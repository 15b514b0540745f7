#include <gmock/gmock.h>

#include "base/error.h"
#include "browser/page/page.h"
#include "tests/support/test_page.h"

namespace askew::transforms {
namespace {

using testing::load;
using testing::near;

// A box of 20 x 10 at the top left of the content of a block, whose content box is 300 x 200 at
// (20, 20), and whose border box is 340 x 240 at (0, 0).
testing::TestPage load_on_path(const std::string& style, const std::string& more = "") {
  return load(
      "<div style='width: 300px; height: 200px; padding: 15px; border: 5px solid'>"
      "<div id=box style='width: 20px; height: 10px; " +
      style + "'></div></div>" + more);
}

::testing::AssertionResult is_centered_at(const std::string& style, Point center,
                                          const std::string& more = "") {
  const Point actual = load_on_path(style, more).bounding_rect("#box").center();
  return near(Rect::at(actual, {}), Rect::at(center, {})) << " for " << style;
}

TEST(MotionPath, PathStartsFromTheBoxAndTurnsIt) {
  const auto page = load_on_path("offset: path(\"M 0 0 h 100 v 100\") 75%");
  EXPECT_TRUE(near(page.bounding_rect("#box"), {115, 60, 10, 20}));
}

TEST(MotionPath, OpenPathsClampAndClosedOnesWrap) {
  EXPECT_TRUE(is_centered_at("offset: path(\"M 0 0 h 100\") 130px", {120, 20}));
  EXPECT_TRUE(is_centered_at("offset: path(\"M 0 0 h 100\") -10%", {20, 20}));
  EXPECT_TRUE(is_centered_at("offset: path(\"M 0 0 h 100 v 100 h -100 z\") 430px", {50, 20}));
  EXPECT_TRUE(is_centered_at("offset: path(\"M 0 0 h 100 v 100 h -100 z\") -30px", {20, 50}));
}

TEST(MotionPath, ShapesAreInTheContainingBlock) {
  EXPECT_TRUE(is_centered_at("offset: circle(50px) 25%", {170, 170}));
  EXPECT_TRUE(is_centered_at("offset: ellipse(50% 10px at 0 0) content-box 50%", {-130, 20}));
  EXPECT_TRUE(is_centered_at("offset: inset(10px round 30px)", {40, 10}));
  EXPECT_TRUE(is_centered_at("offset: xywh(0 0 50% 50%) padding-box 50%", {170, 120}));
  EXPECT_TRUE(is_centered_at("offset: polygon(0 0, 100% 0, 0 100%) 340px", {340, 0}));
  EXPECT_TRUE(is_centered_at("offset: content-box 400px", {320, 120}));
  EXPECT_TRUE(
      is_centered_at("offset: shape(from 50% 0, vline by 50%, hline to left) 130px", {160, 120}));
  EXPECT_TRUE(is_centered_at("position: fixed; offset: border-box 50%", {800, 600}));
}

TEST(MotionPath, OffsetPositionGivesTheCenterThatAShapeLeavesOut) {
  EXPECT_TRUE(is_centered_at("offset: 100px 50px circle(30px)", {130, 50}));
  EXPECT_TRUE(is_centered_at("offset: auto circle(30px)", {50, 20}));
  EXPECT_TRUE(is_centered_at("offset: 100px 50px circle(30px at 0 0)", {30, 0}));
}

TEST(MotionPath, RaysMeasureTheirSize) {
  EXPECT_TRUE(is_centered_at("offset: ray(90deg) 100%", {290, 120}));
  EXPECT_TRUE(is_centered_at("offset: ray(90deg farthest-side) 100%", {340, 120}));
  EXPECT_TRUE(is_centered_at("offset: ray(90deg closest-corner at 30px 40px) 50%", {55, 40}));
  EXPECT_TRUE(is_centered_at("offset: ray(135deg sides at 0 0) 100%", {240, 240}));
  EXPECT_TRUE(is_centered_at("offset: ray(90deg sides at -5px 0) 100%", {-5, 0}));
  EXPECT_TRUE(is_centered_at("offset: ray(contain 180deg) 100%", {170, 230}));
}

TEST(MotionPath, AnchorAndRotation) {
  const auto page = load_on_path("offset: path(\"M 0 0 v 50\") 100% reverse -90deg / 0 0");
  EXPECT_TRUE(near(page.bounding_rect("#box"), {0, 60, 20, 10}));
}

TEST(MotionPath, ComesAfterScaleAndBeforeTransform) {
  EXPECT_TRUE(
      is_centered_at("transform-origin: 0 0; scale: 2; offset: path(\"M 0 0 v 50\") 100%; "
                     "transform: translate(5px)",
                     {10, 150}));
}

TEST(MotionPath, UrlNamesAnSvgShapeOrNothing) {
  const std::string svg = "<svg viewBox='0 0 200 100'><circle id=c cx=50% cy=0 r=40 /></svg>";
  EXPECT_TRUE(is_centered_at("offset: url(#c) 25%", {120, 60}, svg));
  EXPECT_TRUE(is_centered_at("offset: url(#box) 25%", {20, 20}, svg));
}

TEST(MotionPath, MakesAStackingContextAndHoldsFixedBoxes) {
  const auto page = load(R"html(
    <div style="margin-left: 50px; width: 20px; height: 20px; background: red;
                offset: path('M 0 0') / 0 0">
      <div id=pin style="position: fixed; left: 0; top: 0; width: 5px; height: 5px; z-index: -1;
                         background: lime">)html");
  EXPECT_EQ(page.bounding_rect("#pin"), (Rect{50, 0, 5, 5}));
  EXPECT_EQ(page.pixel(52, 2), testing::kLime);
}

TEST(MotionPath, MovesAnSvgElementAndItsGroupsBox) {
  const auto page = load(R"html(<svg width=200 height=100 viewBox="0 0 100 50"><g id=group>
    <rect width=10 height=10 style="offset: ray(90deg sides) 50%"/></g></svg>)html");
  EXPECT_TRUE(near(page.bounding_rect("#group"), {150, 50, 20, 20}));
}

TEST(MotionPath, Interpolates) {
  const auto half_way = [](const std::string& from, const std::string& to, Point center) {
    return is_centered_at(
        "animation: go 2s -1s linear", center,
        "<style>@keyframes go { from { offset: " + from + " } to { offset: " + to + " } }</style>");
  };
  EXPECT_TRUE(half_way("ray(0deg) 0px", "ray(180deg) 100px", {220, 120}));
  EXPECT_TRUE(half_way("0 0 circle(10px)", "100px 100px circle(30px)", {70, 50}));
  EXPECT_TRUE(
      half_way("path('M 0 0 l 10 20') 50%", "shape(from 10px 0, line by 30px 40px) 50%", {15, 15}));
  EXPECT_TRUE(half_way("ray(0deg) 10px", "ray(90deg sides) 10px", {180, 120}));  // It jumps.
}

TEST(MotionPath, InvalidValuesAreDropped) {
  for (const char* value :
       {"ray(sides)", "ray(0)", "margin-box", "10px 20px 30px", "ray(1deg) / ", "shape(from 0 0)",
        "shape(from 0 0, arc to 1px 1px)", "shape(from 0 0, line by left top)"}) {
    EXPECT_TRUE(
        is_centered_at("offset: ray(90deg) 5px; offset: " + std::string(value), {175, 120}));
  }
}

TEST(MotionPath, TooManySegmentsIsAnError) {
  std::string html = "<style>p { offset-path: path('M 0 0";
  for (int i = 0; i < 5000; ++i) html += "M1 1";
  html += "') }</style>";
  for (int i = 0; i < 401; ++i) html += "<p>";
  EXPECT_THAT([&] { load(html).page().scene(); },
              ::testing::ThrowsMessage<Error>(::testing::HasSubstr("motion path segments")));
}

TEST(ClipShape, ShapeDrawsWhatPathDataDoes) {
  const auto clipped = [](const std::string& clip) {
    return load("<div style='width: 200px; height: 100px; background: green; clip-path: " + clip +
                "'>");
  };
  EXPECT_TRUE(testing::looks_like(
      clipped(
          "shape(from 10% 10px, curve by 50px 0 with 10px 30px / 0 30px from end, "
          "smooth to 60% 10px with 110px 0, vline to center, arc by -50% 0 of 50px 30% cw, close)"),
      clipped("path(\"M 20 10 C 30 40 70 40 70 10 S 110 0 120 10 V 50 a 50 30 0 0 1 -100 0 z\")"),
      1));
}

TEST(ClipShape, PolygonCornersAreRounded) {
  const auto clipped = [](const std::string& clip) {
    return load("<div style='width: 100px; height: 100px; background: green; clip-path: " + clip +
                "'>");
  };
  const auto page = clipped("polygon(round 40px, 0 0, 100% 0, 100% 100%, 0 100%)");
  // The arc crosses the diagonal 40 * (1 - 1 / sqrt 2) = 11.7px from each side.
  EXPECT_EQ(page.pixel(9, 9), testing::kWhite);
  EXPECT_EQ(page.pixel(13, 13), testing::kGreen);
  EXPECT_EQ(page.pixel(90, 90), testing::kWhite);
}

}  // namespace
}  // namespace askew::transforms
