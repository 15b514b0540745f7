#include "geometry/path_ruler.h"

#include <gtest/gtest.h>

#include <cmath>

namespace askew {
namespace {

TEST(PathRuler, MovesHaveNoLengthAndACornerEndsItsSegment) {
  const PathRuler ruler(parse_path_data("M 0 0 h 30 v 40 M 100 100 h -10"));
  EXPECT_EQ(ruler.length(), 80);
  EXPECT_EQ(ruler.point_at(30).degrees(), 0);
  EXPECT_EQ(ruler.point_at(31).degrees(), 90);
  EXPECT_EQ(ruler.point_at(75).at, (Point{95, 100}));
  EXPECT_EQ(ruler.point_at(1000).at, (Point{90, 100}));
  EXPECT_FALSE(ruler.frame_at(81));
}

TEST(PathRuler, MeasuresAParabola) {
  // y = x * x from 0 to 1.
  const PathRuler ruler(parse_path_data("M 0 0 Q 0.5 0 1 1"));
  const auto arc_length = [](double x) {
    return (2 * x * std::hypot(1, 2 * x) + std::asinh(2 * x)) / 4;
  };
  EXPECT_NEAR(ruler.length(), arc_length(1), 1e-7);
  const PathPoint middle = ruler.point_at(arc_length(0.5));
  EXPECT_NEAR(middle.at.y, 0.25, 1e-7);
  EXPECT_NEAR(middle.degrees(), 45, 1e-5);
}

TEST(PathRuler, HasADirectionWhereAControlLiesOnAnEnd) {
  EXPECT_NEAR(PathRuler(parse_path_data("M 0 0 C 0 0 0 10 10 10")).point_at(0).degrees(), 90, 1e-3);
}

TEST(PathRuler, APathWithNoLengthIsItsFirstPoint) {
  EXPECT_EQ(PathRuler(parse_path_data("M 3 4 z")).point_at(5).at, (Point{3, 4}));
  EXPECT_EQ(PathRuler(Path()).point_at(5).at, Point{});
}

}  // namespace
}  // namespace askew
