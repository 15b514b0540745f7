#pragma once

#include <array>
#include <optional>

#include "geometry/rect.h"

namespace askew::inline geometry {

// z points at the viewer.
struct Point3 {
  double x = 0;
  double y = 0;
  double z = 0;

  bool operator==(const Point3&) const = default;
  Point3 operator+(Point3 other) const { return {x + other.x, y + other.y, z + other.z}; }
  Point3 operator-(Point3 other) const { return {x - other.x, y - other.y, z - other.z}; }
  Point3 operator-() const { return {-x, -y, -z}; }
  Point3 operator*(double factor) const { return {x * factor, y * factor, z * factor}; }
  double dot(Point3 other) const { return x * other.x + y * other.y + z * other.z; }
  Point3 cross(Point3 other) const;
  double length() const;
};

// A point before the perspective divide. It is behind the eye when w < 0.
struct Homogeneous {
  double x = 0;
  double y = 0;
  double z = 0;
  double w = 1;
};

// A 4x4 matrix that acts on column vectors: in `a * b`, b is applied to a point first, which is
// the order of a CSS transform list. Angles are in degrees, and quarter turns are exact.
class Matrix {
 public:
  Matrix() = default;  // The identity.
  static Matrix identity() { return {}; }
  static Matrix affine(double a, double b, double c, double d, double e, double f);
  static Matrix from_columns(const std::array<double, 16>& entries);  // As in matrix3d().
  static Matrix translation(double x, double y, double z = 0);
  static Matrix translation(Point offset) { return translation(offset.x, offset.y); }
  static Matrix scaling(double x, double y, double z = 1);
  static Matrix rotation(double degrees) { return rotation({0, 0, 1}, degrees); }
  static Matrix rotation(Point3 axis, double degrees);  // The identity for a zero axis.
  static Matrix skew(double x_degrees, double y_degrees);
  static Matrix perspective(double distance);

  double& at(int row, int column) { return entries_[column * 4 + row]; }
  double at(int row, int column) const { return entries_[column * 4 + row]; }
  const std::array<double, 16>& columns() const { return entries_; }

  Matrix operator*(const Matrix& other) const;
  bool operator==(const Matrix&) const = default;
  double determinant() const;
  std::optional<Matrix> inverse() const;  // Nothing if singular or not finite.

  bool is_identity() const { return *this == Matrix(); }
  bool is_2d() const;           // Whether matrix() can spell it.
  bool is_translation() const;  // In any of x, y and z.
  bool is_finite() const;

  // Whether the plane z = 0 keeps its parallel lines and stays in front of the eye.
  bool is_affine_on_plane() const;
  // What the matrix does to the plane z = 0, seen along z: it neither reads nor writes depth.
  // An affine result is scaled so that w is 1.
  Matrix flattened() const;
  // Whether the viewer sees the back of the plane z = 0. A mirror image is not a back.
  bool shows_back_face() const;

  Homogeneous map(Homogeneous point) const;
  // Maps (x, y, 0) and divides by w. For points that may be behind the eye, see projection.h.
  Point map(Point point) const;

 private:
  std::array<double, 16> entries_{1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};
};

double to_radians(double degrees);
double to_degrees(double radians);

// These run for every box in every frame, and a call would cost more than they do.

inline Homogeneous Matrix::map(Homogeneous p) const {
  const auto row = [&](int r) {
    return at(r, 0) * p.x + at(r, 1) * p.y + at(r, 2) * p.z + at(r, 3) * p.w;
  };
  return {row(0), row(1), row(2), row(3)};
}

inline Point Matrix::map(Point point) const {
  const auto row = [&](int r) { return at(r, 0) * point.x + at(r, 1) * point.y + at(r, 3); };
  const double w = row(3);
  return w == 1 ? Point{row(0), row(1)} : Point{row(0) / w, row(1) / w};
}

}  // namespace askew::inline geometry
