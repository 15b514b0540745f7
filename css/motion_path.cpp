#include "css/motion_path.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "base/overloaded.h"
#include "css/shape_outline.h"
#include "css/values/math_expression.h"
#include "geometry/path_ruler.h"

namespace askew::css {
namespace {

// From the top left of `box`. With `normal`, whatever needs one starts at the centre.
// https://drafts.csswg.org/motion-1/#offset-position-property
Point starting_position(const Style& style, const Rect& box) {
  const OffsetPoint& start = style.offset_position;
  if (start.position) return start.position->resolve(box.size());
  return start.is_auto ? -box.origin() : Point{box.width / 2, box.height / 2};
}

// How far a ray runs before it leaves the box; 0 if it starts outside.
double distance_to_edge(Point start, Point direction, Size box) {
  if (start.x < 0 || start.y < 0 || start.x > box.width || start.y > box.height) return 0;
  const auto along = [](double from, double speed, double side) {
    if (speed == 0) return std::numeric_limits<double>::infinity();
    return ((speed > 0 ? side : 0) - from) / speed;
  };
  return std::min(along(start.x, direction.x, box.width), along(start.y, direction.y, box.height));
}

// https://drafts.csswg.org/motion-1/#typedef-ray-size
double ray_length(RaySize size, Point start, Point direction, Size box) {
  const SideDistances sides(start, box);
  switch (size) {
    case RaySize::ClosestSide: return std::min(sides.closest.width, sides.closest.height);
    case RaySize::FarthestSide: return std::max(sides.farthest.width, sides.farthest.height);
    case RaySize::ClosestCorner: return std::hypot(sides.closest.width, sides.closest.height);
    case RaySize::FarthestCorner: return std::hypot(sides.farthest.width, sides.farthest.height);
    default: return distance_to_edge(start, direction, box);
  }
}

OffsetPosition position_on_ray(const Ray& ray, const Style& style, const MotionSetting& setting) {
  const Rect& box = setting.coordinate_box.rect;
  const Point start = ray.start ? ray.start->resolve(box.size()) : starting_position(style, box);
  OffsetPosition position{.degrees = ray.degrees - 90};
  const Point direction = Matrix::rotation(position.degrees).map(Point{1, 0});
  position.length = ray_length(ray.size, start, direction, box.size());
  if (ray.contain) {
    const double half_side = std::max(setting.own_size.width, setting.own_size.height) / 2;
    position.length = std::max(position.length - half_side, 0.0);
  }
  position.distance = style.offset_distance.resolve(position.length);
  const auto at = [&](double distance) { return box.origin() + start + direction * distance; };
  position.point = at(position.distance);
  position.path.move_to(at(std::min(position.distance, 0.0)));
  position.path.line_to(at(std::max(position.distance, position.length)));
  return position;
}

Path path_of(const RoundedRect& shape) {
  Path path;
  path.add(shape);
  return path;
}

// As in Chromium, path() and url() start from the element itself, not from its containing block.
Path path_of(const ClipPath::Shape& route, const Style& style, const MotionSetting& setting) {
  const Rect& box = setting.coordinate_box.rect;
  return std::visit(
      Overloaded{
          [&](const BoxShape&) { return path_of(setting.coordinate_box); },
          [&](const InsetShape& shape) { return path_of(inset_outline(shape, box)); },
          [&](const EllipseShape& shape) {
            const Point center =
                shape.has_center ? shape.center.resolve(box.size()) : starting_position(style, box);
            return ellipse_outline(shape, center, box);
          },
          [&](const PolygonShape& shape) { return polygon_outline(shape, box); },
          [&](const CommandShape& shape) { return command_outline(shape, box); },
          [](const PathShape& shape) { return parse_path_data(shape.data); },
          [&](const dom::Url&) { return setting.referenced ? *setting.referenced : Path(); },
      },
      route);
}

// https://drafts.csswg.org/motion-1/#path-distance
OffsetPosition position_on_path(const ClipPath::Shape& route, const Style& style,
                                const MotionSetting& setting) {
  Path path = path_of(route, style, setting);
  const PathRuler ruler(path);
  const double length = ruler.length();
  double distance = style.offset_distance.resolve(length);
  // As in Chromium, a shape() wraps round even if it is open.
  if (length > 0 && (path.segments().back().verb == Path::Verb::Close ||
                     std::holds_alternative<CommandShape>(route))) {
    distance = std::fmod(distance, length);
    if (distance < 0) distance += length;
  } else {
    distance = std::clamp(distance, 0.0, length);
  }
  const PathPoint point = ruler.point_at(distance);
  return {std::move(path), length, distance, point.at, point.degrees()};
}

}  // namespace

OffsetPosition offset_position(const Style& style, const MotionSetting& setting) {
  const OffsetPath::Route& route = *style.offset_path.route;
  const Ray* const ray = std::get_if<Ray>(&route);
  OffsetPosition position =
      ray ? position_on_ray(*ray, style, setting)
          : position_on_path(std::get<ClipPath::Shape>(route), style, setting);
  if (!style.offset_rotate.follows_path) position.degrees = 0;
  position.degrees = to_finite(position.degrees + style.offset_rotate.degrees);
  position.point = {to_finite(position.point.x), to_finite(position.point.y)};
  return position;
}

Point offset_anchor_in(const Style& style, const Rect& reference_box) {
  const LengthPair* const anchor = style.offset_anchor.position.get();
  return reference_box.origin() +
         (anchor ? *anchor : style.transform_origin.position).resolve(reference_box.size());
}

const dom::Url* offset_path_url(const Style& style) {
  return std::get_if<dom::Url>(std::get_if<ClipPath::Shape>(style.offset_path.route.get()));
}

}  // namespace askew::css
