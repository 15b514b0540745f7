#include "geometry/polygon.h"

#include <algorithm>

namespace askew::inline geometry {
namespace {

Point corner_after(const Polygon& polygon, std::size_t i) {
  return polygon[i + 1 < polygon.size() ? i + 1 : 0];
}

}  // namespace

Polygon to_polygon(const Rect& rect) {
  const auto corners = rect.corners();
  return {corners.begin(), corners.end()};
}

Rect bounds_of(std::span<const Point> points) {
  if (points.empty()) return {};
  Point low = points.front();
  Point high = low;
  for (const Point& p : points) {
    low = {std::min(low.x, p.x), std::min(low.y, p.y)};
    high = {std::max(high.x, p.x), std::max(high.y, p.y)};
  }
  return Rect::from_sides(low.x, low.y, high.x, high.y);
}

double signed_area(const Polygon& polygon) {
  double twice = 0;
  for (std::size_t i = 2; i < polygon.size(); ++i) {
    const Point u = polygon[i - 1] - polygon[0];
    const Point v = polygon[i] - polygon[0];
    twice += u.x * v.y - u.y * v.x;
  }
  return twice / 2;
}

std::vector<Linear> half_planes_of(const Polygon& polygon) {
  const double direction = signed_area(polygon) < 0 ? -1 : 1;
  std::vector<Linear> sides;
  sides.reserve(polygon.size());
  for (std::size_t i = 0; i < polygon.size(); ++i) {
    const Point from = polygon[i];
    const Point along = (corner_after(polygon, i) - from) * direction;
    sides.push_back({-along.y, along.x, along.y * from.x - along.x * from.y});
  }
  return sides;
}

Polygon clipped(const Polygon& polygon, const Linear& half_plane) {
  Polygon kept;
  kept.reserve(polygon.size() + 1);
  for (std::size_t i = 0; i < polygon.size(); ++i) {
    const Point from = polygon[i];
    const Point to = corner_after(polygon, i);
    const double start = half_plane.at(from);
    const double end = half_plane.at(to);
    if (start >= 0) kept.push_back(from);
    // Starting from the kept end stays accurate when the other is very far away.
    if (start > 0 && end < 0) kept.push_back(from + (to - from) * (start / (start - end)));
    if (start < 0 && end > 0) kept.push_back(to + (from - to) * (end / (end - start)));
  }
  if (kept.size() < 3) kept.clear();
  return kept;
}

Polygon intersection(const Polygon& a, const Polygon& b) {
  if (b.empty()) return {};
  Polygon common = a;
  for (const Linear& side : half_planes_of(b)) {
    const auto inside = [&](Point p) { return side.at(p) >= 0; };
    if (!std::all_of(common.begin(), common.end(), inside)) common = clipped(common, side);
  }
  return common;
}

}  // namespace askew::inline geometry
