#include "geometry/matrix.h"

#include <cmath>

#include "geometry/projection.h"
#include "tests/support/test_page.h"

namespace askew {
namespace {

using testing::near;

const Point3 kXAxis{1, 0, 0};
const Point3 kYAxis{0, 1, 0};

TEST(Matrix, TheRightFactorActsFirst) {
  EXPECT_EQ((Matrix::translation(10, 0) * Matrix::scaling(2, 2)).map(Point{1, 1}), (Point{12, 2}));
}

TEST(Matrix, QuarterTurnsAreExactAndClockwise) {
  EXPECT_EQ(Matrix::rotation(90), Matrix::affine(0, 1, -1, 0, 0, 0));
  EXPECT_EQ(Matrix::rotation(-270 + 360 * 1000), Matrix::rotation(90));
  EXPECT_EQ(Matrix::rotation(kYAxis, 180), Matrix::scaling(-1, 1, -1));
  EXPECT_EQ(Matrix::skew(45, 0), Matrix::affine(1, 0, 1, 1, 0, 0));
}

TEST(Matrix, AThirdOfATurnAboutTheDiagonalSwapsTheAxes) {
  EXPECT_TRUE(near(Matrix::rotation({1, 1, 1}, 120),
                   Matrix::from_columns({0, 1, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0, 1})));
  EXPECT_TRUE(Matrix::rotation({0, 0, 0}, 30).is_identity());
}

TEST(Matrix, InverseUndoesIt) {
  const Matrix matrix = Matrix::perspective(300) * Matrix::rotation({1, 2, 3}, 40) *
                        Matrix::translation(5, 6, 7) * Matrix::affine(0, 1, 1, 1, 0, 0);
  EXPECT_TRUE(near(matrix * matrix.inverse().value(), Matrix::identity()));
}

TEST(Matrix, SingularAndInfiniteMatricesHaveNoInverse) {
  EXPECT_FALSE(Matrix::scaling(1, 1, 0).inverse());
  EXPECT_FALSE(Matrix::affine(1, 2, 2, 4, 0, 0).inverse());
  EXPECT_FALSE(Matrix::translation(HUGE_VAL, 0).inverse());
  EXPECT_TRUE(Matrix::scaling(1e-6, 1e-6, 1e-6).inverse());
}

TEST(Matrix, BackFaceIsNotAMatterOfWindingOrScale) {
  EXPECT_FALSE(Matrix::scaling(-1, 1).shows_back_face());
  EXPECT_TRUE(Matrix::scaling(1, 1, -1).shows_back_face());
  EXPECT_TRUE((Matrix::scaling(0.01, 0.01, 0.01) * Matrix::rotation(kXAxis, 91)).shows_back_face());
  EXPECT_FALSE(Matrix::rotation(kXAxis, 89).shows_back_face());
}

TEST(Matrix, FlatteningAPlaneParallelToTheScreenLeavesAScale) {
  const Matrix halfway_to_eye = Matrix::perspective(100) * Matrix::translation(0, 0, 50);
  EXPECT_EQ(halfway_to_eye.flattened(), Matrix::scaling(2, 2));
}

TEST(Projection, ABoxBehindTheEyeIsNotMirroredIntoView) {
  const Matrix behind = Matrix::perspective(50) * Matrix::translation(0, 0, 100);
  EXPECT_TRUE(project(behind, {-50, -50, 100, 100}).empty());
  EXPECT_FALSE(unproject(behind, {10, 10}));
}

TEST(Projection, OneCornerBehindTheEyeLeavesAPentagonAndThreeATriangle) {
  Matrix matrix;
  matrix.at(3, 0) = matrix.at(3, 1) = -1.0 / 150;
  EXPECT_EQ(visible_part(matrix, {0, 0, 100, 100}, Rect::everything()).size(), 5U);
  matrix.at(3, 0) = matrix.at(3, 1) = -1.0 / 50;
  EXPECT_EQ(visible_part(matrix, {0, 0, 100, 100}, Rect::everything()).size(), 3U);
}

TEST(Projection, UnprojectFollowsTheRayRatherThanInvertingAtDepthZero) {
  // Turned by 60 degrees, the plane's x = 100 is seen at 50.
  EXPECT_NEAR(unproject(Matrix::rotation(kYAxis, 60), {50, 0})->x, 100, 1e-9);
  EXPECT_FALSE(unproject(Matrix::rotation(kYAxis, 90), {0, 0}));
}

}  // namespace
}  // namespace askew
