#include "geometry/decomposition.h"

#include <cmath>
#include <random>

#include "tests/support/test_page.h"

namespace askew::inline geometry {
namespace {

using testing::near;

constexpr int kRandomCases = 500;

// The standard fixes the engine's output but not its distributions', so numbers are scaled here.
class RandomMatrices {
 public:
  double number(double limit) {
    return (static_cast<double>(engine_()) / std::mt19937::max() * 2 - 1) * limit;
  }
  Point3 point(double limit) { return {number(limit), number(limit), number(limit)}; }
  double factor() {
    const double offset = number(3);
    return offset + std::copysign(0.2, offset);
  }

  Matrix flat() {
    const Point3 shift = point(200);
    const Point3 angles = point(40);
    const Point scale{factor(), factor()};
    return Matrix::translation(shift.x, shift.y) * Matrix::rotation(angles.z * 18) *
           Matrix::skew(angles.x, angles.y) * Matrix::scaling(scale.x, scale.y);
  }
  Matrix solid() {
    const Point3 axis = point(1);
    const Matrix turn = Matrix::rotation(axis, number(720));
    const Matrix depth = Matrix::scaling(1, 1, factor());
    Matrix matrix = flat() * turn * depth;
    for (int column = 0; column < 3; ++column) matrix.at(3, column) = number(0.002);
    return matrix;
  }

 private:
  std::mt19937 engine_{20260401};
};

TEST(Decomposition, RecomposingGivesTheMatrixBack) {
  RandomMatrices random;
  for (int i = 0; i < kRandomCases; ++i) {
    for (const Matrix& matrix : {random.flat(), random.solid()}) {
      EXPECT_TRUE(near(recompose(decompose(matrix).value()), matrix)) << "case " << i;
    }
  }
}

TEST(Decomposition, InterpolationMeetsItsEnds) {
  RandomMatrices random;
  for (int i = 0; i < kRandomCases; ++i) {
    const Matrix from = i % 2 == 0 ? random.flat() : random.solid();
    const Matrix to = i % 3 == 0 ? random.flat() : random.solid();
    EXPECT_TRUE(near(interpolate(from, to, 0).value(), from)) << "case " << i;
    EXPECT_TRUE(near(interpolate(from, to, 1).value(), to)) << "case " << i;
  }
}

TEST(Decomposition, FlatMatricesStayFlatOnTheWay) {
  RandomMatrices random;
  for (int i = 0; i < kRandomCases; ++i) {
    const Matrix from = random.flat();
    const Matrix to = random.flat();
    EXPECT_TRUE(interpolate(from, to, random.number(2)).value().is_2d()) << "case " << i;
  }
}

TEST(Decomposition, FindsEachPart) {
  const Decomposition parts =
      decompose(Matrix::translation(1, 2, 3) * Matrix::rotation({0, 1, 0}, 60) *
                Matrix::skew(45, 0) * Matrix::scaling(2, 3, 4))
          .value();
  EXPECT_EQ(parts.translation, (Point3{1, 2, 3}));
  EXPECT_NEAR(parts.rotation.degrees(), 60, 1e-9);
  EXPECT_NEAR(parts.rotation.axis().y, 1, 1e-9);
  EXPECT_NEAR(parts.skew_xy, 1, 1e-9);
  EXPECT_NEAR((parts.scale - Point3{2, 3, 4}).length(), 0, 1e-9);
}

TEST(Decomposition, KeepsTheAxisOfAHalfTurn) {
  const Matrix half_turn = Matrix::rotation({1, -1, 0}, 180);
  EXPECT_TRUE(near(recompose(decompose(half_turn).value()), half_turn));
}

TEST(Decomposition, AMirrorImageFlipsOneAxis) {
  EXPECT_EQ(decompose(Matrix::scaling(-2, 3)).value().scale, (Point3{-2, 3, 1}));
  EXPECT_EQ(decompose(Matrix::scaling(2, -3)).value().scale, (Point3{2, -3, 1}));
}

TEST(Decomposition, RefusesSingularAndInfiniteMatrices) {
  EXPECT_FALSE(decompose(Matrix::scaling(0, 1)));
  EXPECT_FALSE(decompose(Matrix::scaling(1, 1, 0)));
  EXPECT_FALSE(decompose(Matrix::translation(INFINITY, 0)));
  EXPECT_FALSE(decompose(Matrix::perspective(50) * Matrix::translation(0, 0, 50)));
  EXPECT_FALSE(interpolate(Matrix(), Matrix::affine(1, 1, 0, 0, 0, 0), 0.5));
}

TEST(Decomposition, TurnsTheShorterWayAndGoesOnPastTheEnds) {
  const Matrix from = Matrix::rotation(170);
  const Matrix to = Matrix::rotation(-170);
  EXPECT_TRUE(near(interpolate(from, to, 0.25).value(), Matrix::rotation(175)));
  EXPECT_TRUE(near(interpolate(from, to, -1).value(), Matrix::rotation(150)));
}

TEST(Decomposition, AccumulatesPartByPart) {
  const Matrix a = Matrix::translation(10, 0) * Matrix::rotation(30) * Matrix::scaling(2, 2);
  const Matrix b = Matrix::translation(5, 5) * Matrix::rotation(60) * Matrix::scaling(3, 1);
  EXPECT_TRUE(near(accumulate(a, b).value(),
                   Matrix::translation(15, 5) * Matrix::rotation(90) * Matrix::scaling(4, 2)));
}

}  // namespace
}  // namespace askew::inline geometry
