#include "geometry/projection.h"

#include <algorithm>

namespace askew::inline geometry {
namespace {

// Points this close to the eye's plane are magnified a million times: as good as infinitely far.
constexpr double kNearestW = 1e-6;

Linear row_of(const Matrix& matrix, int row, double factor = 1) {
  return {matrix.at(row, 0) * factor, matrix.at(row, 1) * factor, matrix.at(row, 3) * factor};
}

}  // namespace

Polygon visible_part(const Matrix& matrix, const Rect& rect, const Rect& window) {
  const Linear x = row_of(matrix, 0);
  const Linear y = row_of(matrix, 1);
  // Each side is tested before the divide, where it is still linear: x/w >= left is x >= left*w.
  const std::array sides{row_of(matrix, 3) - Linear{0, 0, kNearestW},
                         x - row_of(matrix, 3, window.x), row_of(matrix, 3, window.right()) - x,
                         y - row_of(matrix, 3, window.y), row_of(matrix, 3, window.bottom()) - y};
  Polygon part = to_polygon(rect);
  for (const Linear& side : sides) {
    const auto inside = [&](Point p) { return side.at(p) >= 0; };
    if (!std::all_of(part.begin(), part.end(), inside)) part = clipped(part, side);
  }
  return part;
}

Polygon project(const Matrix& matrix, const Rect& rect, const Rect& window) {
  Polygon outline = visible_part(matrix, rect, window);
  for (Point& corner : outline) corner = matrix.map(corner);
  return outline;
}

Rect project_bounds(const Matrix& matrix, const Rect& rect) {
  const Linear w = row_of(matrix, 3);
  auto corners = rect.corners();
  if (std::all_of(corners.begin(), corners.end(), [&](Point p) { return w.at(p) >= kNearestW; })) {
    for (Point& corner : corners) corner = matrix.map(corner);
    const Rect bounds = bounds_of(corners);
    if (Rect::everything().contains(bounds)) return bounds;
  }
  return bounds_of(project(matrix, rect));
}

std::optional<Point> unproject(const Matrix& matrix, Point point) {
  const std::optional<Matrix> inverse = matrix.flattened().inverse();
  if (!inverse) return std::nullopt;
  const Homogeneous local = inverse->map(Homogeneous{point.x, point.y, 0, 1});
  if (!(local.w > 0)) return std::nullopt;
  return Point{local.x / local.w, local.y / local.w};
}

}  // namespace askew::inline geometry
