#include "browser/devtools/inspector/motion_tools.h"

#include <algorithm>
#include <cmath>

#include "base/text.h"
#include "browser/devtools/inspector/panel.h"
#include "browser/devtools/measure/motion.h"
#include "browser/page/page.h"
#include "css/transformation.h"

namespace askew::browser {
namespace {

// Nothing if it is behind the eye, or too far out for Cairo's fixed-point coordinates.
std::optional<Point> seen_at(const Matrix& matrix, Point point) {
  constexpr double kFarthest = 1e6;
  const Homogeneous mapped = matrix.map(Homogeneous{point.x, point.y});
  const Point seen{mapped.x / mapped.w, mapped.y / mapped.w};
  return mapped.w > 0 && std::hypot(seen.x, seen.y) < kFarthest ? std::optional(seen)
                                                                : std::nullopt;
}

// In perspective, a curve does not stay a curve of the same kind, so it is taken as chords.
Path projected_chords(const Path& path, const Matrix& matrix) {
  constexpr int kChordsPerCurve = 24;
  const Path chords = path.flattened(kChordsPerCurve);
  Path seen;
  bool is_pen_down = false;
  for (const Path::Segment& chord : chords.segments()) {
    const std::optional<Point> end = seen_at(matrix, chord.to);
    if (end && is_pen_down && chord.verb != Path::Verb::Move) {
      seen.line_to(*end);
    } else if (end) {
      seen.move_to(*end);
    }
    is_pen_down = end.has_value();
  }
  return seen;
}

}  // namespace

void mark_motion_path(Sketch& sketch, const transforms::Scene& scene, const css::StyledNode& node) {
  const std::vector<const transforms::Placement*> placements = scene.placements_of(node);
  if (placements.empty() || !placements.front()->has_own_system()) return;
  const transforms::CoordinateSystem& system = *placements.front()->system;
  if (!system.offset_position) return;
  const Matrix to_viewport =
      system.untransformed * css::offset_path_matrix(node, system.reference_box);
  const Path route = projected_chords(system.offset_position->path, to_viewport);
  sketch.stroke(route, {theme::kHalo, 4});
  sketch.stroke(route, {theme::kAccent, 2});
  if (const std::optional<Point> anchor = seen_at(to_viewport, system.offset_position->point)) {
    sketch.fill(circle_path(*anchor, 4), theme::kAccent);
  }
}

void add_scroll_sliders(Panel& panel, Page& page, const css::StyledNode& node) {
  if (node.style().animation_timeline.empty()) return;
  const MotionReport motion = measure_motion(page, node);
  for (const TimelineReport& timeline : motion.timelines) {
    if (!timeline.is_active) continue;
    const double shown = std::clamp(timeline.progress(), 0.0, 1.0);
    panel.heading("Scroll",
                  timeline.animation + ", " + format_number(std::round(shown * 100)) + "%");
    panel.slider("scroll:" + timeline.animation, shown, [&page, timeline](double fraction) {
      const Point travel = timeline.end_position - timeline.start_position;
      page.scroll_to(timeline.scroller, timeline.start_position + travel * fraction);
    });
  }
}

}  // namespace askew::browser
