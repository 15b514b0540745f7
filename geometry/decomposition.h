#pragma once

#include <optional>

#include "geometry/matrix.h"

namespace askew::inline geometry {

struct Quaternion {
  double x = 0;
  double y = 0;
  double z = 0;
  double w = 1;
};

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

// Nothing for a singular matrix. A 2D matrix decomposes within the plane.
std::optional<Decomposition> decompose(const Matrix& matrix);
Matrix recompose(const Decomposition& parts);

// Nothing if either end is singular. `progress` may lie outside 0 to 1.
std::optional<Matrix> interpolate(const Matrix& from, const Matrix& to, double progress);

}  // namespace askew::inline geometry
