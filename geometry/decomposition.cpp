#include "geometry/decomposition.h"

#include <algorithm>
#include <cmath>

namespace askew::inline geometry {
namespace {

// The sine of half an angle below which it is rounding noise, and has no axis to speak of.
constexpr double kNoTurn = 1e-9;

Point3 column_of(const Matrix& matrix, int column) {
  return {matrix.at(0, column), matrix.at(1, column), matrix.at(2, column)};
}

// The spec's formula loses the axis of a half turn, so this divides by the largest component.
Quaternion quaternion_of_axes(Point3 x, Point3 y, Point3 z) {
  const double trace = x.x + y.y + z.z;
  if (trace > 0) {
    const double s = 2 * std::sqrt(1 + trace);
    return {(y.z - z.y) / s, (z.x - x.z) / s, (x.y - y.x) / s, s / 4};
  }
  if (x.x > y.y && x.x > z.z) {
    const double s = 2 * std::sqrt(1 + x.x - y.y - z.z);
    return {s / 4, (y.x + x.y) / s, (z.x + x.z) / s, (y.z - z.y) / s};
  }
  if (y.y > z.z) {
    const double s = 2 * std::sqrt(1 - x.x + y.y - z.z);
    return {(y.x + x.y) / s, s / 4, (z.y + y.z) / s, (z.x - x.z) / s};
  }
  const double s = 2 * std::sqrt(1 - x.x - y.y + z.z);
  return {(z.x + x.z) / s, (z.y + y.z) / s, s / 4, (x.y - y.x) / s};
}

Matrix matrix_of(const Quaternion& rotation) {
  const auto [x, y, z, w] = rotation;
  Matrix matrix;
  matrix.at(0, 0) = 1 - 2 * (y * y + z * z);
  matrix.at(1, 0) = 2 * (x * y + z * w);
  matrix.at(2, 0) = 2 * (x * z - y * w);
  matrix.at(0, 1) = 2 * (x * y - z * w);
  matrix.at(1, 1) = 1 - 2 * (x * x + z * z);
  matrix.at(2, 1) = 2 * (y * z + x * w);
  matrix.at(0, 2) = 2 * (x * z + y * w);
  matrix.at(1, 2) = 2 * (y * z - x * w);
  matrix.at(2, 2) = 1 - 2 * (x * x + y * y);
  return matrix;
}

// A mirror image flips one axis, where the 3D steps would flip all three and leave the plane.
// https://drafts.csswg.org/css-transforms-1/#decomposing-a-2d-matrix
Decomposition decompose_2d(const Matrix& matrix) {
  const Point3 x = column_of(matrix, 0);
  const Point3 y = column_of(matrix, 1);
  const double determinant = x.cross(y).z;

  Decomposition parts;
  parts.translation = column_of(matrix, 3);
  parts.scale.x = determinant < 0 && x.x < y.y ? -x.length() : x.length();
  parts.scale.y = determinant / parts.scale.x;
  parts.skew_xy = x.dot(y) / determinant;
  // Adding 0 turns -0 into 0, so that a half turn always counts as clockwise.
  const double half_angle = std::atan2(x.y / parts.scale.x + 0.0, x.x / parts.scale.x) / 2;
  parts.rotation = {0, 0, std::sin(half_angle), std::cos(half_angle)};
  return parts;
}

// Gram-Schmidt on the images of the three axes.
void decompose_linear_part(const Matrix& matrix, Decomposition& parts) {
  Point3 x = column_of(matrix, 0);
  parts.scale.x = x.length();
  x = x * (1 / parts.scale.x);

  Point3 y = column_of(matrix, 1);
  const double y_along_x = x.dot(y);
  y = y - x * y_along_x;
  parts.scale.y = y.length();
  y = y * (1 / parts.scale.y);
  parts.skew_xy = y_along_x / parts.scale.y;

  Point3 z = column_of(matrix, 2);
  const double z_along_x = x.dot(z);
  z = z - x * z_along_x;
  const double z_along_y = y.dot(z);
  z = z - y * z_along_y;
  parts.scale.z = z.length();
  z = z * (1 / parts.scale.z);
  parts.skew_xz = z_along_x / parts.scale.z;
  parts.skew_yz = z_along_y / parts.scale.z;

  const double handedness = x.dot(y.cross(z)) < 0 ? -1 : 1;
  parts.scale = parts.scale * handedness;
  parts.rotation = quaternion_of_axes(x * handedness, y * handedness, z * handedness);
}

// https://drafts.csswg.org/css-transforms-2/#decomposing-a-3d-matrix
std::optional<Decomposition> decompose_3d(const Matrix& matrix) {
  const double w = matrix.at(3, 3);
  if (!std::isnormal(w)) return std::nullopt;
  std::array<double, 16> entries = matrix.columns();
  for (double& entry : entries) entry /= w;
  const Matrix normalized = Matrix::from_columns(entries);

  Matrix affine = normalized;
  for (int column = 0; column < 3; ++column) affine.at(3, column) = 0;
  const std::optional<Matrix> undo_affine = affine.inverse();
  if (!undo_affine) return std::nullopt;

  Decomposition parts;
  if (affine != normalized) {
    const Matrix projection = normalized * *undo_affine;
    parts.perspective = {projection.at(3, 0), projection.at(3, 1), projection.at(3, 2),
                         projection.at(3, 3)};
  }
  parts.translation = column_of(affine, 3);
  decompose_linear_part(affine, parts);
  return parts;
}

// Sets every part but the rotation to `combine(a's, b's, the identity's)`.
template <typename Combine>
Decomposition combine_numbers(const Decomposition& a, const Decomposition& b, Combine combine) {
  const auto each = [&](Point3 p, Point3 q, double identity) {
    return Point3{combine(p.x, q.x, identity), combine(p.y, q.y, identity),
                  combine(p.z, q.z, identity)};
  };
  const Homogeneous& p = a.perspective;
  const Homogeneous& q = b.perspective;
  return {.perspective = {combine(p.x, q.x, 0), combine(p.y, q.y, 0), combine(p.z, q.z, 0),
                          combine(p.w, q.w, 1)},
          .translation = each(a.translation, b.translation, 0),
          .skew_xy = combine(a.skew_xy, b.skew_xy, 0),
          .skew_xz = combine(a.skew_xz, b.skew_xz, 0),
          .skew_yz = combine(a.skew_yz, b.skew_yz, 0),
          .scale = each(a.scale, b.scale, 1)};
}

}  // namespace

Quaternion Quaternion::rotation(Point3 axis, double degrees) {
  const double length = axis.length();
  if (!std::isnormal(length)) return {};
  const double half_angle = to_radians(degrees) / 2;
  const Point3 vector = axis * (std::sin(half_angle) / length);
  return {vector.x, vector.y, vector.z, std::cos(half_angle)};
}

Point3 Quaternion::axis() const {
  const double length = Point3{x, y, z}.length();
  return length < kNoTurn ? Point3{0, 0, 1} : Point3{x / length, y / length, z / length};
}

double Quaternion::degrees() const { return to_degrees(2 * std::acos(std::clamp(w, -1.0, 1.0))); }

Quaternion Quaternion::operator*(const Quaternion& other) const {
  const Point3 a{x, y, z};
  const Point3 b{other.x, other.y, other.z};
  const Point3 vector = b * w + a * other.w + a.cross(b);
  return {vector.x, vector.y, vector.z, w * other.w - a.dot(b)};
}

// https://drafts.csswg.org/css-transforms-2/#interpolation-of-decomposed-3d-matrix-values
Quaternion slerp(Quaternion from, const Quaternion& to, double progress) {
  const double product = from.x * to.x + from.y * to.y + from.z * to.z + from.w * to.w;
  if (product < 0) from = -from;
  const double angle = std::acos(std::min(std::abs(product), 1.0));
  const double sine = std::sin(angle);
  // acos() keeps only half the digits of a number near 1.
  constexpr double kSameRotation = 1e-7;
  if (sine < kSameRotation) return product < 0 ? -from : from;
  const double a = std::sin((1 - progress) * angle) / sine;
  const double b = std::sin(progress * angle) / sine;
  return {a * from.x + b * to.x, a * from.y + b * to.y, a * from.z + b * to.z,
          a * from.w + b * to.w};
}

std::optional<Decomposition> decompose(const Matrix& matrix) {
  if (!matrix.is_finite() || !std::isnormal(matrix.determinant())) return std::nullopt;
  return matrix.is_2d() ? decompose_2d(matrix) : decompose_3d(matrix);
}

// https://drafts.csswg.org/css-transforms-2/#recomposing-to-a-3d-matrix
Matrix recompose(const Decomposition& parts) {
  Matrix perspective;
  perspective.at(3, 0) = parts.perspective.x;
  perspective.at(3, 1) = parts.perspective.y;
  perspective.at(3, 2) = parts.perspective.z;
  perspective.at(3, 3) = parts.perspective.w;
  Matrix skew;
  skew.at(0, 1) = parts.skew_xy;
  skew.at(0, 2) = parts.skew_xz;
  skew.at(1, 2) = parts.skew_yz;
  return perspective *
         Matrix::translation(parts.translation.x, parts.translation.y, parts.translation.z) *
         matrix_of(parts.rotation) * skew *
         Matrix::scaling(parts.scale.x, parts.scale.y, parts.scale.z);
}

std::optional<Matrix> interpolate(const Matrix& from, const Matrix& to, double progress) {
  const std::optional<Decomposition> a = decompose(from);
  const std::optional<Decomposition> b = decompose(to);
  if (!a || !b) return std::nullopt;
  Decomposition parts = combine_numbers(
      *a, *b, [&](double x, double y, double /*identity*/) { return std::lerp(x, y, progress); });
  parts.rotation = slerp(a->rotation, b->rotation, progress);
  return recompose(parts);
}

std::optional<Matrix> accumulate(const Matrix& a, const Matrix& b) {
  const std::optional<Decomposition> first = decompose(a);
  const std::optional<Decomposition> second = decompose(b);
  if (!first || !second) return std::nullopt;
  Decomposition parts = combine_numbers(
      *first, *second, [](double x, double y, double identity) { return x + y - identity; });
  parts.rotation = first->rotation * second->rotation;
  return recompose(parts);
}

}  // namespace askew::inline geometry
