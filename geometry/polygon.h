#pragma once

#include <span>
#include <vector>

#include "geometry/rect.h"

namespace askew::inline geometry {

// The corners of a convex polygon, in either direction.
using Polygon = std::vector<Point>;

// The function a*x + b*y + c. As a half-plane, it is where the function is not negative.
struct Linear {
  double a = 0;
  double b = 0;
  double c = 0;

  double at(Point p) const { return a * p.x + b * p.y + c; }
  Linear operator-() const { return {-a, -b, -c}; }
  Linear operator-(const Linear& other) const { return {a - other.a, b - other.b, c - other.c}; }
  bool operator==(const Linear&) const = default;
};

Polygon to_polygon(const Rect& rect);
Rect bounds_of(std::span<const Point> points);
double signed_area(const Polygon& polygon);  // Positive when clockwise on the screen.

// The half-planes whose intersection is `polygon`.
std::vector<Linear> half_planes_of(const Polygon& polygon);

// Both give an empty polygon when fewer than three corners are left.
Polygon clipped(const Polygon& polygon, const Linear& half_plane);
Polygon intersection(const Polygon& a, const Polygon& b);

}  // namespace askew::inline geometry
