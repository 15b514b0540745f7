#pragma once

#include <optional>

#include "geometry/matrix.h"

namespace askew::inline geometry {

// A rotation, as a quaternion of length 1.
struct Quaternion {
  double x = 0;
  double y = 0;
  double z = 0;
  double w = 1;

  static Quaternion rotation(Point3 axis, double degrees);  // No rotation for a zero axis.
  Point3 axis() const;                                      // Of length 1; z if there is none.
  double degrees() const;                                   // From 0 to 360.

  Quaternion operator*(const Quaternion& other) const;       // In the order of Matrix.
  Quaternion operator-() const { return {-x, -y, -z, -w}; }  // The same turn, the other way round.
};

// Turns at a steady rate, the shorter way round.
Quaternion slerp(Quaternion from, const Quaternion& to, double progress);

// A matrix as perspective * translation * rotation * skew * scale.
// https://drafts.csswg.org/css-transforms-2/#matrix-interpolation
struct Decomposition {
  Homogeneous perspective;
  Point3 translation;
  Quaternion rotation;
  double skew_xy = 0;
  double skew_xz = 0;
  double skew_yz = 0;
  Point3 scale{1, 1, 1};
};

// Nothing for a singular matrix. A 2D matrix decomposes within the plane. The matrix is first
// divided by its last entry, so that is what recompose() gives back.
std::optional<Decomposition> decompose(const Matrix& matrix);
Matrix recompose(const Decomposition& parts);

// Nothing if either end is singular. `progress` may lie outside 0 to 1.
std::optional<Matrix> interpolate(const Matrix& from, const Matrix& to, double progress);

// Adds the parts of two matrices. Nothing if either is singular.
// https://drafts.csswg.org/css-transforms-2/#combining-transform-lists
std::optional<Matrix> accumulate(const Matrix& a, const Matrix& b);

}  // namespace askew::inline geometry
