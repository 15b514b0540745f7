#include "browser/devtools/inspector/marks.h"

#include <algorithm>
#include <cmath>

#include "base/text.h"
#include "browser/devtools/inspector/motion_tools.h"
#include "browser/ui/sketch.h"
#include "geometry/projection.h"

namespace askew::browser {
namespace {

// Marks nearer than this would only hide each other.
constexpr double kMinSeparation = 6;
// Bounds the length of lines, and so the number of their dashes.
constexpr double kMaxDistance = 20'000;

double length_of(Point vector) { return std::hypot(vector.x, vector.y); }

// Nothing if it is behind the eye, or too far out.
std::optional<Point> project_point(const Matrix& matrix, Point3 point) {
  const Homogeneous mapped = matrix.map(Homogeneous{point.x, point.y, point.z});
  const Point projected{mapped.x / mapped.w, mapped.y / mapped.w};
  if (!(mapped.w > 0 && length_of(projected) < kMaxDistance)) return std::nullopt;
  return projected;
}

void stroke_with_halo(Sketch& sketch, const Path& path, const Pen& pen) {
  sketch.stroke(path, {theme::kHalo, pen.width + 2, pen.is_dashed});
  sketch.stroke(path, pen);
}

void draw_dot(Sketch& sketch, Point center, const css::Color& color) {
  sketch.fill(circle_path(center, 5.5), theme::kHalo);
  sketch.fill(circle_path(center, 4), color);
}

// Puts each label near its point, where it is free of the labels before it and of what is marked.
class Labels {
 public:
  explicit Labels(Sketch& sketch) : sketch_(sketch) {}

  // `toward` is the direction that is tried first.
  void add(std::string_view text, Point point, Point toward, const css::Color& color) {
    if (!sketch_.area().contains(point)) return;
    const TextLook look{theme::rgb(0xFFFFFF), TextLook::Face::Bold, 11};
    constexpr double kPadding = 5;
    const Size size{sketch_.lettering().width(text, look) + 2 * kPadding, 17};
    const Rect box = free_place(point, size, toward);
    taken_.push_back(to_polygon(box.outset(2)));
    const Point nearest{std::clamp(point.x, box.x, box.right()),
                        std::clamp(point.y, box.y, box.bottom())};
    if (length_of(nearest - point) > 2 * kLeastGap) {
      sketch_.stroke(open_path({point, nearest}), {theme::faded(theme::kHalo, 0.6F), 2.5});
      sketch_.stroke(open_path({point, nearest}), {color, 1});
    }
    sketch_.fill(box.outset(1), theme::kHalo, 5);
    sketch_.fill(box, color, 4);
    sketch_.write(text, {box.x + kPadding, box.center().y}, look);
  }

  void keep_clear(Polygon area) {
    if (area.size() >= 3) taken_.push_back(std::move(area));
  }

 private:
  static constexpr double kLeastGap = 8;

  Rect free_place(Point point, Size size, Point toward) const {
    const auto place = [&](Point direction, double gap) {
      const Point center = point + Point{direction.x * (size.width / 2 + gap),
                                         direction.y * (size.height / 2 + gap)};
      return Rect::at(
          {std::round(center.x - size.width / 2), std::round(center.y - size.height / 2)}, size);
    };
    constexpr int kGapsTried = 30;
    for (int tried = 1; tried <= kGapsTried; ++tried) {
      for (const Point direction : {toward, Point{-1, -1}, Point{1, -1}, Point{-1, 1}, Point{1, 1},
                                    Point{0, -1}, Point{-1, 0}}) {
        const Rect box = place(direction, tried * kLeastGap);
        const auto overlaps = [&](const Polygon& other) {
          return !intersection(other, to_polygon(box.outset(2))).empty();
        };
        if (sketch_.area().contains(box) && std::ranges::none_of(taken_, overlaps)) return box;
      }
    }
    return place(toward, kLeastGap);
  }

  Sketch& sketch_;
  std::vector<Polygon> taken_;
};

Polygon outline_of(const Sketch& sketch, const Matrix& matrix, const Rect& box) {
  constexpr double kOutOfSight = 10;
  return project(matrix, box, sketch.area().outset(kOutOfSight));
}

void draw_axes(Sketch& sketch, Labels& labels, const transforms::Placement& placement) {
  struct LocalAxis {
    std::string_view name;
    Point3 direction;
    css::Color color;
  };
  const transforms::CoordinateSystem& system = *placement.system;
  const std::optional<Point> start = project_point(system.to_viewport, system.origin);
  const double length =
      std::clamp(std::min(placement.box.width, placement.box.height) * 0.4, 40.0, 80.0);
  for (const LocalAxis& axis :
       {LocalAxis{"x", {1, 0, 0}, theme::kAxisX}, LocalAxis{"y", {0, 1, 0}, theme::kAxisY},
        LocalAxis{"z", {0, 0, 1}, theme::kAxisZ}}) {
    // With no depth in the transform, z points straight at the viewer.
    if (axis.direction.z != 0 && system.accumulated.is_2d() && system.to_viewport.is_2d()) continue;
    const std::optional<Point> tip =
        project_point(system.to_viewport, system.origin + axis.direction * length);
    if (!start || !tip || length_of(*tip - *start) < kMinSeparation) continue;
    const Point along = (*tip - *start) * (1 / length_of(*tip - *start));
    const Point across{-along.y, along.x};
    Path arrow = open_path({*start, *tip});
    arrow.add(open_path({*tip - along * 7 + across * 4, *tip, *tip - along * 7 - across * 4}));
    stroke_with_halo(sketch, arrow, {axis.color, 2});
    labels.add(axis.name, *tip, along, axis.color);
    labels.keep_clear({*start + across, *tip + across, *tip - across, *start - across});
  }
}

void draw_origin(Sketch& sketch, Labels& labels, const transforms::CoordinateSystem& system) {
  const std::optional<Point> pivot = project_point(system.untransformed, system.origin);
  const std::optional<Point> carried = project_point(system.to_viewport, system.origin);
  if (!pivot) return;
  if (carried && length_of(*carried - *pivot) > kMinSeparation) {
    stroke_with_halo(sketch, open_path({*pivot, *carried}), {theme::kGuide, 1, true});
  }
  draw_dot(sketch, *pivot, theme::kSurface);
  labels.add("origin", *pivot, {-1, -1}, theme::kSurface);
}

void draw_vanishing_point(Sketch& sketch, Labels& labels, Point point) {
  if (!sketch.area().contains(point)) return;
  Path sight = circle_path(point, 9);
  for (const Point direction : {Point{1, 0}, Point{0, 1}, Point{-1, 0}, Point{0, -1}}) {
    sight.add(open_path({point + direction * 9, point + direction * 13}));
  }
  stroke_with_halo(sketch, sight, {theme::kEye, 1.5});
  labels.add("vanishing point", point, {-1, 1}, theme::kEye);
}

// The eye of an unusually long perspective would shrink the page to a speck.
constexpr double kFarthestEye = 3;  // In diagonals of the screen.

}  // namespace

void mark_candidate(Sketch& sketch, const transforms::Scene& scene, const css::StyledNode& node) {
  for (const transforms::Placement* placement : scene.placements_of(node)) {
    const Polygon quad = outline_of(sketch, placement->system->to_viewport, placement->box);
    sketch.stroke(closed_path(quad), {theme::faded(theme::kAccent, 0.9F), 1.5});
  }
}

void mark_element(Sketch& sketch, const transforms::Scene& scene, const css::StyledNode& node) {
  mark_motion_path(sketch, scene, node);
  const std::vector<const transforms::Placement*> placements = scene.placements_of(node);
  if (placements.empty()) return;
  const transforms::Placement& first = *placements.front();
  Polygon before;
  if (first.has_own_system()) before = outline_of(sketch, first.system->untransformed, first.box);
  stroke_with_halo(sketch, closed_path(before), {theme::kGuide, 1.25, true});

  for (const transforms::Placement* placement : placements) {
    const Path quad =
        closed_path(outline_of(sketch, placement->system->to_viewport, placement->box));
    sketch.fill(quad, theme::faded(theme::kQuad, 0.12F));
    stroke_with_halo(sketch, quad, {theme::kQuad, 2});
  }
  if (!first.has_own_system()) return;

  Labels labels(sketch);
  draw_axes(sketch, labels, first);
  // The letters belong at the tips of their axes, but words would hide the box.
  labels.keep_clear(outline_of(sketch, first.system->to_viewport, first.box));
  draw_origin(sketch, labels, *first.system);
  if (first.viewpoint) draw_vanishing_point(sketch, labels, first.viewpoint->vanishing_point);
  constexpr double kRoomForLabel = 60;
  if (bounds_of(before).width >= kRoomForLabel && !first.system->own.is_identity()) {
    const auto top_left = std::min_element(before.begin(), before.end(),
                                           [](Point a, Point b) { return a.x + a.y < b.x + b.y; });
    labels.add("untransformed", *top_left - Point{8, -4}, {1, -1}, theme::kGuide);
  }
}

void mark_targets(Sketch& sketch, const std::vector<Polygon>& targets, bool are_met) {
  for (const Polygon& target : targets) {
    const Path path = closed_path(intersection(target, to_polygon(sketch.area())));
    if (!are_met) sketch.fill(path, theme::faded(theme::kSuccess, 0.15F));
    sketch.stroke(path, {theme::faded(theme::kSurface, 0.6F), 4.5});
    sketch.stroke(path, {theme::kSuccess, 2.5, !are_met});
  }
}

Rect scene_area_of(const transforms::Scene& scene, const css::StyledNode& node) {
  const Rect viewport = Rect::at({}, scene.viewport);
  const auto placements = scene.placements_of(node);
  if (placements.empty()) return viewport;
  // Neither box changes as the scene turns, so the camera stays still.
  const transforms::Placement* root = placements.front();
  if (root->context_root) {
    const auto of_root = scene.placements_of(*root->context_root);
    if (!of_root.empty()) root = of_root.front();
  }
  const Rect box = root->has_own_system() ? project_bounds(root->system->untransformed, root->box)
                                          : root->client_rect();
  constexpr double kLeastRoom = 60;
  const Rect area =
      box.outset(std::max(kLeastRoom, std::max(box.width, box.height) / 2)).intersected(viewport);
  return area.empty() ? viewport : area;
}

Stage::Stage(const transforms::Scene& scene, const css::StyledNode* subject, const Rect& screen,
             const Rect& picture)
    : screen_(screen), picture_(picture), is_close_up_(screen != Rect::at({}, scene.viewport)) {
  const transforms::Viewpoint* viewpoint =
      scene.viewpoints.empty() ? nullptr : &scene.viewpoints[0];
  if (subject) {
    for (const transforms::Placement* placement : scene.placements_of(*subject)) {
      if (placement->viewpoint) viewpoint = placement->viewpoint;
    }
  }
  if (viewpoint && length_of(viewpoint->vanishing_point) < kMaxDistance) {
    eye_ = {viewpoint->vanishing_point.x, viewpoint->vanishing_point.y, viewpoint->distance};
  }
}

// The screen's corners, and then the eye.
std::vector<Point3> Stage::landmarks() const {
  std::vector<Point3> points;
  for (const Point corner : screen_.corners()) points.push_back({corner.x, corner.y, 0});
  const double farthest = kFarthestEye * std::hypot(screen_.width, screen_.height);
  if (eye_) points.push_back({eye_->x, eye_->y, std::min(eye_->z, farthest)});
  return points;
}

// A parallel projection, so that any foreshortening in the picture is the page's own.
Matrix Stage::camera(const Orbit& orbit) const {
  const Matrix turn =
      Matrix::rotation({1, 0, 0}, -orbit.pitch) * Matrix::rotation({0, 1, 0}, -orbit.yaw);
  std::vector<Point> seen;
  std::vector<Point3> points = landmarks();
  constexpr double kFarthestEyeInCloseUp = 1.5;  // In diagonals of the screen.
  if (is_close_up_ && eye_ &&
      eye_->z > kFarthestEyeInCloseUp * std::hypot(screen_.width, screen_.height)) {
    points.pop_back();
  }
  for (const Point3 point : points) {
    const Homogeneous turned = turn.map(Homogeneous{point.x, point.y, point.z});
    seen.push_back({turned.x, turned.y});
  }
  constexpr double kShareOfViewport = 0.8;
  const Rect bounds = bounds_of(seen).spanning(Rect::at(bounds_of(seen).center(), {1, 1}));
  const double largest = std::min(picture_.width / screen_.width, picture_.height / screen_.height);
  const double scale =
      kShareOfViewport * orbit.zoom *
      std::min({picture_.width / bounds.width, picture_.height / bounds.height, largest});
  return Matrix::translation(picture_.center()) * Matrix::scaling(scale, scale, scale) *
         Matrix::translation(-bounds.center()) * turn;
}

void Stage::draw(Sketch& sketch, const Orbit& orbit) const {
  const Matrix view = camera(orbit);
  std::vector<Point> corners;
  for (const Point3 point : landmarks()) {
    corners.push_back(project_point(view, point).value_or(Point{}));
  }
  Labels labels(sketch);
  if (eye_) {
    const Point eye = corners.back();
    corners.pop_back();
    for (const Point corner : corners) {
      sketch.stroke(open_path({eye, corner}), {theme::faded(theme::kEye, 0.45F)});
    }
    if (const auto foot = project_point(view, {eye_->x, eye_->y, 0})) {
      stroke_with_halo(sketch, open_path({eye, *foot}), {theme::kEye, 1.25, true});
    }
    draw_dot(sketch, eye, theme::kEye);
    labels.add("eye, z = " + format_number(eye_->z) + "px", eye, {0, 1}, theme::kEye);
  }
  stroke_with_halo(sketch, closed_path(corners), {theme::kGuide, 1.5});
  labels.add("screen, z = 0", corners.front(), {0, -1}, theme::kGuide);
}

}  // namespace askew::browser
