#include "css/shape_outline.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

namespace askew::css {
namespace {

double normalized_diagonal(Size size) {
  return std::hypot(size.width, size.height) / std::numbers::sqrt2;
}

double circle_radius(const ShapeRadius& radius, const SideDistances& sides, Size box) {
  if (radius.length) return std::max(0.0, radius.length->resolve(normalized_diagonal(box)));
  return radius.extent == RadialExtent::ClosestSide
             ? std::min(sides.closest.width, sides.closest.height)
             : std::max(sides.farthest.width, sides.farthest.height);
}

double ellipse_radius(const ShapeRadius& radius, const SideDistances& sides, Size box,
                      double Size::*axis) {
  if (radius.length) return std::max(0.0, radius.length->resolve(box.*axis));
  return (radius.extent == RadialExtent::ClosestSide ? sides.closest : sides.farthest).*axis;
}

// The arc may take up at most half of each edge.
// https://drafts.csswg.org/css-shapes-1/#funcdef-basic-shape-polygon
void add_round_corner(Path& path, Point previous, Point corner, Point next, double radius) {
  const Point back = previous - corner;
  const Point ahead = next - corner;
  const double back_length = std::hypot(back.x, back.y);
  const double ahead_length = std::hypot(ahead.x, ahead.y);
  const double cross = back.x * ahead.y - back.y * ahead.x;
  if (!std::isnormal(cross)) {
    path.line_to(corner);
    return;
  }
  const double half_angle = std::atan2(std::abs(cross), back.x * ahead.x + back.y * ahead.y) / 2;
  const double reach = std::min({radius / std::tan(half_angle), back_length / 2, ahead_length / 2});
  const double used_radius = reach * std::tan(half_angle);
  path.line_to(corner + back * (reach / back_length));
  path.arc_to({.radii = {used_radius, used_radius},
               .clockwise = cross < 0,
               .to = corner + ahead * (reach / ahead_length)});
}

// Draws the commands of shape() in a box whose top left is the origin.
class ShapePen {
 public:
  explicit ShapePen(Size box) : box_(box) {}

  const Path& path() const { return path_; }

  void run(const ShapeCommand& command) {
    from_ = path_.empty() ? Point{} : path_.segments().back().to;
    to_ = command.end.resolve(box_) + (command.is_relative ? from_ : Point{});
    const std::optional<Point> last_control = std::exchange(last_control_, std::nullopt);
    switch (command.verb) {
      case ShapeVerb::Move: path_.move_to(to_); break;
      case ShapeVerb::Line: path_.line_to(to_); break;
      case ShapeVerb::Hline: path_.line_to({to_.x, from_.y}); break;
      case ShapeVerb::Vline: path_.line_to({from_.x, to_.y}); break;
      case ShapeVerb::Curve: curve(controls_of(command)); break;
      case ShapeVerb::Smooth: smooth(controls_of(command), last_control); break;
      case ShapeVerb::Arc: arc(command.arc); break;
      case ShapeVerb::Close: path_.close(); break;
    }
  }

 private:
  std::vector<Point> controls_of(const ShapeCommand& command) const {
    std::vector<Point> points;
    for (const ShapeCommand::Control& control : command.controls) {
      Point point = control.offset.resolve(box_);
      if (control.anchor == ControlAnchor::Start) point += from_;
      if (control.anchor == ControlAnchor::End) point += to_;
      points.push_back(point);
    }
    return points;
  }

  void curve(const std::vector<Point>& controls) {
    if (controls.size() == 1) {
      path_.quadratic_to(controls.front(), to_);
    } else {
      path_.curve_to(controls.front(), controls.back(), to_);
    }
    last_control_ = controls.back();
    last_control_count_ = controls.size();
  }

  // As in path data, only a curve of the same degree is continued.
  void smooth(std::vector<Point> controls, std::optional<Point> last_control) {
    const bool continues = last_control && last_control_count_ == controls.size() + 1;
    controls.insert(controls.begin(), continues ? from_ * 2 - *last_control : from_);
    curve(controls);
  }

  void arc(const ShapeCommand::Arc& arc) {
    const double both = arc.single_radius.resolve(normalized_diagonal(box_));
    const Point radii = arc.radii.resolve(box_);
    path_.arc_to({{radii.x + both, radii.y + both}, arc.degrees, arc.large, arc.clockwise, to_});
  }

  Size box_;
  Path path_;
  Point from_;
  Point to_;
  std::optional<Point> last_control_;
  std::size_t last_control_count_ = 0;
};

}  // namespace

SideDistances::SideDistances(Point point, Size size) {
  const Size before{std::abs(point.x), std::abs(point.y)};
  const Size after{std::abs(size.width - point.x), std::abs(size.height - point.y)};
  closest = {std::min(before.width, after.width), std::min(before.height, after.height)};
  farthest = {std::max(before.width, after.width), std::max(before.height, after.height)};
}

RoundedRect inset_outline(const InsetShape& shape, const Rect& box) {
  const Edges insets{shape.insets[0].resolve(box.height), shape.insets[1].resolve(box.width),
                     shape.insets[2].resolve(box.height), shape.insets[3].resolve(box.width)};
  std::array<Size, 4> radii;
  for (std::size_t corner = 0; corner < radii.size(); ++corner) {
    const Point radius = shape.radii[corner].resolve(box.size());
    radii[corner] = {radius.x, radius.y};
  }
  return RoundedRect::fitted(box.inset(insets), radii);
}

Path ellipse_outline(const EllipseShape& shape, Point center, const Rect& box) {
  const SideDistances sides(center, box.size());
  Size radii;
  if (shape.circle) {
    radii.width = radii.height = circle_radius(shape.radius_x, sides, box.size());
  } else {
    radii = {ellipse_radius(shape.radius_x, sides, box.size(), &Size::width),
             ellipse_radius(shape.radius_y, sides, box.size(), &Size::height)};
  }
  // With the usual four, a box on a large circle would be off by a visible part of a pixel.
  constexpr int kCurves = 16;
  Path path;
  path.add_ellipse(box.origin() + center, radii, kCurves);
  return path;
}

Path polygon_outline(const PolygonShape& shape, const Rect& box) {
  const std::size_t count = shape.points.size();
  const auto vertex = [&](std::size_t i) {
    return box.origin() + shape.points[i % count].resolve(box.size());
  };
  Path path;
  if (shape.corner_radius > 0) path.move_to((vertex(count - 1) + vertex(0)) * 0.5);
  for (std::size_t i = 0; i < count; ++i) {
    if (shape.corner_radius > 0) {
      add_round_corner(path, vertex(i + count - 1), vertex(i), vertex(i + 1), shape.corner_radius);
    } else {
      path.line_to(vertex(i));
    }
  }
  path.close();
  return path;
}

Path command_outline(const CommandShape& shape, const Rect& box) {
  ShapePen pen(box.size());
  for (const ShapeCommand& command : shape.commands) pen.run(command);
  return pen.path().transformed(Matrix::translation(box.origin()));
}

}  // namespace askew::css
