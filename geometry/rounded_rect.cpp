#include "geometry/rounded_rect.h"

#include <algorithm>
#include <cmath>

namespace askew::inline geometry {
namespace {

bool is_sharp(Size radius) { return !(radius.width > 0 && radius.height > 0); }

// A small radius grows less than the box does, unless it takes up most of a side: `coverage`.
double spread_radius(double radius, double distance, double coverage) {
  if (distance <= 0 || radius >= distance || coverage >= 1) return std::max(0.0, radius + distance);
  return radius + distance * (1 - std::pow(1 - radius / distance, 3) * (1 - std::pow(coverage, 3)));
}

}  // namespace

RoundedRect RoundedRect::fitted(const Rect& rect, const std::array<Size, 4>& radii) {
  double factor = 1;
  const auto fit = [&](double side, double sum) {
    if (sum > side) factor = std::min(factor, side / sum);
  };
  fit(rect.width, radii[0].width + radii[1].width);
  fit(rect.width, radii[3].width + radii[2].width);
  fit(rect.height, radii[0].height + radii[3].height);
  fit(rect.height, radii[1].height + radii[2].height);
  RoundedRect result{rect, radii};
  for (Size& radius : result.radii) {
    radius = {radius.width * factor, radius.height * factor};
    if (is_sharp(radius)) radius = {};
  }
  return result;
}

bool RoundedRect::is_rounded() const { return !std::all_of(radii.begin(), radii.end(), is_sharp); }

bool RoundedRect::contains(Point point) const {
  if (!rect.contains(point)) return false;
  const auto corners = rect.corners();
  for (int i = 0; i < 4; ++i) {
    if (is_sharp(radii[i])) continue;
    const double x = 1 - std::abs(point.x - corners[i].x) / radii[i].width;
    const double y = 1 - std::abs(point.y - corners[i].y) / radii[i].height;
    if (x > 0 && y > 0 && x * x + y * y > 1) return false;
  }
  return true;
}

RoundedRect RoundedRect::inset(const Edges& edges) const {
  const auto shrunk = [&](int corner, double x, double y) {
    if (is_sharp(radii[corner])) return Size{};
    return Size{std::max(0.0, radii[corner].width - x), std::max(0.0, radii[corner].height - y)};
  };
  return fitted(rect.inset(edges),
                {shrunk(0, edges.left, edges.top), shrunk(1, edges.right, edges.top),
                 shrunk(2, edges.right, edges.bottom), shrunk(3, edges.left, edges.bottom)});
}

RoundedRect RoundedRect::spread(double distance) const {
  std::array<Size, 4> grown = radii;
  for (Size& radius : grown) {
    if (is_sharp(radius)) continue;
    const double coverage = 2 * std::min(radius.width / rect.width, radius.height / rect.height);
    radius = {spread_radius(radius.width, distance, coverage),
              spread_radius(radius.height, distance, coverage)};
  }
  return fitted(rect.outset(distance), grown);
}

}  // namespace askew::inline geometry
