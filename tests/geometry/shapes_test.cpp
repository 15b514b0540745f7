#include <numbers>

#include "geometry/path.h"
#include "geometry/polygon.h"
#include "tests/support/test_page.h"

namespace askew {
namespace {

using testing::near;

TEST(Rect, SnapsEachSideToTheNearestPixel) {
  EXPECT_EQ((Rect{0.4, 0.5, 10.2, 10.2}.snapped(1)), (Rect{0, 1, 11, 10}));
  EXPECT_EQ((Rect{0.3, 0, 0.1, 1}.snapped(1)), (Rect{0, 0, 1, 1}));
  EXPECT_EQ((Rect{0.4, 0, 1, 1}.snapped(2)), (Rect{0.5, 0, 1, 1}));
}

TEST(RoundedRect, OverlappingRadiiShrinkTogether) {
  const RoundedRect shape = RoundedRect::fitted({0, 0, 100, 50}, {{{100, 20}, {100, 20}, {}, {}}});
  EXPECT_EQ(shape.radii[0], (Size{50, 10}));
  EXPECT_FALSE(shape.contains({2, 2}));
  EXPECT_TRUE(shape.contains({2, 48}));
}

TEST(RoundedRect, SpreadKeepsSharpCornersSharp) {
  const RoundedRect grown = RoundedRect{{0, 0, 100, 100}, {{{20, 20}, {}, {}, {}}}}.spread(10);
  EXPECT_EQ(grown.radii[0], (Size{30, 30}));
  EXPECT_EQ(grown.radii[1], Size{});
}

TEST(RoundedRect, SpreadKeepsACircleRound) {
  const Size radius{10, 10};
  const RoundedRect circle{{0, 0, 20, 20}, {radius, radius, radius, radius}};
  EXPECT_EQ(circle.spread(80).radii[2], (Size{90, 90}));
}

TEST(Polygon, IntersectionDoesNotDependOnDirection) {
  const Polygon square = to_polygon({0, 0, 10, 10});
  EXPECT_DOUBLE_EQ(signed_area(intersection(square, {{0, 0}, {10, 0}, {0, 10}})), 50);
  EXPECT_DOUBLE_EQ(signed_area(intersection(square, {{0, 0}, {0, 10}, {10, 0}})), 50);
  EXPECT_TRUE(intersection(square, to_polygon({20, 0, 5, 5})).empty());
}

TEST(Path, BoundsFollowTheCurveAndNotItsControls) {
  EXPECT_TRUE(near(parse_path_data("M0 0 C0 100 100 100 100 0").bounds(), {0, 0, 100, 75}));
}

TEST(Path, FillRulesDifferInsideTwoLoops) {
  const Path path = parse_path_data("M0 0h30v30H0z m10 10h10v10h-10z");
  EXPECT_TRUE(path.contains({15, 15}, FillRule::NonZero));
  EXPECT_FALSE(path.contains({15, 15}, FillRule::EvenOdd));
  EXPECT_DOUBLE_EQ(path.distance_to({15, 12}), 2);
}

TEST(PathData, NumbersAndFlagsNeedNoSeparators) {
  EXPECT_EQ(parse_path_data("M.5.5-1e1+2"), parse_path_data("M 0.5,0.5 L -10,2"));
  EXPECT_EQ(parse_path_data("M0 0a5 5 0 1010 0"), parse_path_data("M0 0 A 5 5 0 1 0 10 0"));
}

TEST(PathData, SmoothCurvesMirrorTheLastControl) {
  EXPECT_EQ(parse_path_data("M0 0Q5 5 10 0T20 0"), parse_path_data("M0 0Q5 5 10 0Q15-5 20 0"));
  EXPECT_EQ(parse_path_data("M0 0L1 1S5 5 9 0"), parse_path_data("M0 0L1 1C1 1 5 5 9 0"));
}

TEST(PathData, FlagsPickOneOfFourArcs) {
  EXPECT_TRUE(near(parse_path_data("M0 0A10 10 0 0 1 10 10").bounds(), {0, 0, 10, 10}));
  EXPECT_TRUE(near(parse_path_data("M0 0A10 10 0 1 1 10 10").bounds(), {0, -10, 20, 20}));
  EXPECT_TRUE(near(parse_path_data("M0 0A10 10 0 1 0 10 10").bounds(), {-10, 0, 20, 20}));
  EXPECT_TRUE(parse_path_data("M0 0A10 10 0 0 1 10 10").contains({6, 3}, FillRule::NonZero));
}

TEST(PathData, RadiiThatAreTooSmallGrow) {
  EXPECT_NEAR(parse_path_data("M0 0A1 1 0 0 1 100 0").length(), 50 * std::numbers::pi, 0.05);
}

TEST(PathData, StopsAtTheFirstError) {
  EXPECT_EQ(parse_path_data("M0 0L10 10L20 x L30 30"), parse_path_data("M0 0L10 10"));
  EXPECT_TRUE(parse_path_data("L10 10").empty());
}

TEST(Path, IsCutIntoDashes) {
  const std::array lengths{3.0, 2.0};
  EXPECT_EQ(parse_path_data("M0 0H8V4").dashed(lengths, 1), parse_path_data("M0 0H2M4 0H7M8 1V4"));
}

}  // namespace
}  // namespace askew
