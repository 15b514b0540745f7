#include "layout/svg/contours.h"

#include <algorithm>
#include <cmath>

namespace askew::layout::svg {
namespace {

using Verb = Path::Verb;

double length_of(Point v) { return std::hypot(v.x, v.y); }
Point perpendicular(Point v) { return {-v.y, v.x}; }

// The direction of the first of `offsets` that has one.
std::optional<Point> first_direction(std::initializer_list<Point> offsets) {
  for (const Point offset : offsets) {
    if (length_of(offset) > 0) return offset * (1 / length_of(offset));
  }
  return std::nullopt;
}

// The points of the stroke's edge that a vertex adds to those beside it.
std::vector<Point> tips_of(const Vertex& vertex, double radius, const css::Style& style) {
  const bool is_join = vertex.in && vertex.out;
  if (is_join ? style.stroke_linejoin == css::LineJoin::Round
              : style.stroke_linecap == css::LineCap::Round) {
    return {{-radius, -radius}, {radius, radius}};
  }
  if (is_join) {
    const Point outward = *vertex.in - *vertex.out;
    const double miter_ratio = 2 / length_of(*vertex.in + *vertex.out);
    const bool mitered =
        style.stroke_linejoin == css::LineJoin::Miter && miter_ratio <= style.stroke_miterlimit;
    if (!mitered || length_of(outward) == 0) return {};
    return {outward * (radius * miter_ratio / length_of(outward))};
  }
  if (style.stroke_linecap == css::LineCap::Butt) return {};
  if (!vertex.in && !vertex.out) return {{-radius, -radius}, {radius, radius}};
  const Point ahead = (vertex.in ? *vertex.in : -*vertex.out) * radius;
  return {ahead + perpendicular(ahead), ahead - perpendicular(ahead)};
}

}  // namespace

double Vertex::degrees() const {
  const auto angle_of = [](Point direction) {
    return to_degrees(std::atan2(direction.y, direction.x));
  };
  if (!in || !out) return angle_of(in.value_or(out.value_or(Point{})));
  const double arrives = angle_of(*in);
  const double leaves = angle_of(*out);
  return (arrives + leaves) / 2 + (std::abs(arrives - leaves) >= 180 ? 180 : 0);
}

// https://svgwg.org/svg2-draft/paths.html#PathDirectionality
std::vector<Vertex> vertices_of(const Path& path) {
  std::vector<Vertex> vertices;
  std::size_t start = 0;
  for (const Path::Segment& segment : path.segments()) {
    if (segment.verb == Verb::Move || vertices.empty()) {
      start = vertices.size();
      vertices.push_back({segment.to});
      continue;
    }
    Vertex& previous = vertices.back();
    const Point from = previous.at;
    const Point to = segment.verb == Verb::Close ? vertices[start].at : segment.to;
    const Point first = segment.verb == Verb::Curve ? segment.control1 : to;
    const Point last = segment.verb == Verb::Curve ? segment.control2 : from;
    const std::optional<Point> leaves = first_direction({first - from, last - from, to - from});
    previous.out = leaves ? leaves : previous.in;
    Vertex next{to, leaves ? first_direction({to - last, to - first, to - from}) : previous.in};
    if (segment.verb == Verb::Close) {
      next.out = vertices[start].out;
      vertices[start].in = next.in;
    }
    vertices.push_back(next);
  }
  return vertices;
}

Rect stroke_bounds(const Path& path, double width, const css::Style& style) {
  constexpr int kChordsPerCurve = 32;
  const double radius = width / 2;
  Rect bounds = path.bounds();
  const auto cover = [&bounds](Point point) { bounds = bounds.spanning(Rect::at(point, {})); };
  const auto cover_sides = [&](const Vertex& vertex) {
    for (const std::optional<Point>& direction : {vertex.in, vertex.out}) {
      if (!direction) continue;
      cover(vertex.at + perpendicular(*direction) * radius);
      cover(vertex.at - perpendicular(*direction) * radius);
    }
  };
  for (const Vertex& vertex : vertices_of(path.flattened(kChordsPerCurve))) cover_sides(vertex);
  for (const Vertex& vertex : vertices_of(path)) {
    cover_sides(vertex);
    for (const Point tip : tips_of(vertex, radius, style)) cover(vertex.at + tip);
  }
  return bounds;
}

}  // namespace askew::layout::svg
