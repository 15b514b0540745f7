#include "geometry/matrix.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace askew::inline geometry {
namespace {

struct SineCosine {
  double sine;
  double cosine;
};

// Reducing in degrees keeps quarter turns exact, and angles a quarter turn apart symmetric.
SineCosine sine_cosine(double degrees) {
  if (!std::isfinite(degrees)) return {0, 1};
  int quarter_turns = 0;
  const double rest = std::remquo(degrees, 90.0, &quarter_turns);
  const bool diagonal = std::abs(rest) == 45;
  const double cosine = diagonal ? std::numbers::sqrt2 / 2 : std::cos(to_radians(rest));
  const double sine = diagonal ? std::copysign(cosine, rest) : std::sin(to_radians(rest));
  switch (quarter_turns & 3) {
    case 0: return {sine, cosine};
    case 1: return {cosine, -sine};
    case 2: return {-sine, -cosine};
    default: return {-cosine, sine};
  }
}

double tangent(double degrees) {
  const auto [sine, cosine] = sine_cosine(degrees);
  return cosine == 0 ? std::tan(to_radians(degrees)) : sine / cosine;
}

// Inlined into unrolled loops, its choices cost nothing.
[[gnu::always_inline]] inline double cofactor(const Matrix& matrix, int row, int column) {
  const auto row_without = [&](int index) {
    const int r = index + (index >= row ? 1 : 0);
    return Point3{matrix.at(r, column <= 0 ? 1 : 0), matrix.at(r, column <= 1 ? 2 : 1),
                  matrix.at(r, column <= 2 ? 3 : 2)};
  };
  const double minor = row_without(0).dot(row_without(1).cross(row_without(2)));
  return (row + column) % 2 == 0 ? minor : -minor;
}

}  // namespace

double to_radians(double degrees) { return degrees * (std::numbers::pi / 180); }
double to_degrees(double radians) { return radians * (180 / std::numbers::pi); }

Point3 Point3::cross(Point3 other) const {
  return {y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x};
}

double Point3::length() const { return std::hypot(x, y, z); }

Matrix Matrix::affine(double a, double b, double c, double d, double e, double f) {
  return from_columns({a, b, 0, 0, c, d, 0, 0, 0, 0, 1, 0, e, f, 0, 1});
}

Matrix Matrix::from_columns(const std::array<double, 16>& entries) {
  Matrix matrix;
  matrix.entries_ = entries;
  return matrix;
}

Matrix Matrix::translation(double x, double y, double z) {
  return from_columns({1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, y, z, 1});
}

Matrix Matrix::scaling(double x, double y, double z) {
  return from_columns({x, 0, 0, 0, 0, y, 0, 0, 0, 0, z, 0, 0, 0, 0, 1});
}

// https://drafts.csswg.org/css-transforms-2/#Rotate3dDefined
Matrix Matrix::rotation(Point3 axis, double degrees) {
  const double length = axis.length();
  if (length == 0 || !std::isfinite(length)) return {};
  const std::array unit{axis.x / length, axis.y / length, axis.z / length};
  const auto [sine, cosine] = sine_cosine(degrees);
  Matrix matrix;
  for (int i = 0; i < 3; ++i) {
    const int j = (i + 1) % 3;
    const int k = (i + 2) % 3;
    const double along_axis = unit[i] * unit[i];
    matrix.at(i, i) = along_axis + (1 - along_axis) * cosine;
    const double symmetric = unit[i] * unit[j] * (1 - cosine);
    matrix.at(j, i) = symmetric + unit[k] * sine;
    matrix.at(i, j) = symmetric - unit[k] * sine;
  }
  return matrix;
}

Matrix Matrix::skew(double x_degrees, double y_degrees) {
  return affine(1, tangent(y_degrees), tangent(x_degrees), 1, 0, 0);
}

Matrix Matrix::perspective(double distance) {
  Matrix matrix;
  matrix.at(3, 2) = -1 / distance;
  return matrix;
}

Matrix Matrix::operator*(const Matrix& other) const {
  Matrix product;
#pragma GCC unroll 4
  for (int column = 0; column < 4; ++column) {
    for (int row = 0; row < 4; ++row) {
      product.at(row, column) = at(row, 0) * other.at(0, column) +
                                at(row, 1) * other.at(1, column) +
                                at(row, 2) * other.at(2, column) + at(row, 3) * other.at(3, column);
    }
  }
  return product;
}

double Matrix::determinant() const {
  double sum = 0;
#pragma GCC unroll 4
  for (int column = 0; column < 4; ++column) {
    if (at(3, column) != 0) sum += at(3, column) * cofactor(*this, 3, column);
  }
  return sum;
}

std::optional<Matrix> Matrix::inverse() const {
  const double divisor = determinant();
  if (!std::isnormal(divisor)) return std::nullopt;
  Matrix result;
#pragma GCC unroll 4
  for (int row = 0; row < 4; ++row) {
#pragma GCC unroll 4
    for (int column = 0; column < 4; ++column) {
      result.at(column, row) = cofactor(*this, row, column) / divisor;
    }
  }
  if (!result.is_finite()) return std::nullopt;
  return result;
}

bool Matrix::is_2d() const {
  return *this == affine(at(0, 0), at(1, 0), at(0, 1), at(1, 1), at(0, 3), at(1, 3));
}

bool Matrix::is_translation() const { return *this == translation(at(0, 3), at(1, 3), at(2, 3)); }

bool Matrix::is_finite() const {
  return std::all_of(entries_.begin(), entries_.end(), [](double v) { return std::isfinite(v); });
}

bool Matrix::is_affine_on_plane() const {
  // Turns that cancel leave this much behind; it bends a 100,000px box by a millionth of a pixel.
  constexpr double kRoundingResidue = 1e-16;
  const double w = at(3, 3);
  return w > 0 && std::abs(at(3, 0)) + std::abs(at(3, 1)) <= kRoundingResidue * w;
}

Matrix Matrix::flattened() const {
  if (is_affine_on_plane()) {
    const double w = at(3, 3);
    return affine(at(0, 0) / w, at(1, 0) / w, at(0, 1) / w, at(1, 1) / w, at(0, 3) / w,
                  at(1, 3) / w);
  }
  Matrix flat = *this;
  for (int i = 0; i < 4; ++i) flat.at(2, i) = flat.at(i, 2) = i == 2 ? 1 : 0;
  return flat;
}

// The normal (0, 0, 1) maps by the inverse transpose, so the inverse's z,z entry is its new z.
bool Matrix::shows_back_face() const {
  const double minor = cofactor(*this, 2, 2);
  const double divisor = determinant();
  return (minor < 0 && divisor > 0) || (minor > 0 && divisor < 0);
}

}  // namespace askew::inline geometry
