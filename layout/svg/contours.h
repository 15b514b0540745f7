#pragma once

#include <optional>
#include <vector>

#include "css/style.h"
#include "geometry/path.h"

// Measurements along the outline of a shape.
namespace askew::layout::svg {

// A point of an outline, with the unit directions in which the outline arrives and leaves. One is
// missing at an open end, and both where a subpath has no length.
struct Vertex {
  Point at;
  std::optional<Point> in;
  std::optional<Point> out;

  double degrees() const;  // Half way between the two directions.
};

// The start of each subpath and the end of each segment.
std::vector<Vertex> vertices_of(const Path& path);

// Covers the stroke, with its caps and joins, as if it had no dashes.
Rect stroke_bounds(const Path& path, double width, const css::Style& style);

}  // namespace askew::layout::svg
