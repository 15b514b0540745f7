#include "browser/viewer/scrolling.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <vector>

#include "browser/ui/sketch.h"
#include "geometry/projection.h"
#include "transforms/hit_test.h"

namespace askew::browser {
namespace {

using transforms::Scroller;

constexpr double kTrackThickness = 12;
constexpr double kMinThumbLength = 24;

double along(Axis axis, Point point) { return axis == Axis::Horizontal ? point.x : point.y; }
double along(Axis axis, const Rect& rect) {
  return axis == Axis::Horizontal ? rect.width : rect.height;
}

struct Scrollbar {
  Scroller scroller;
  Axis axis = Axis::Vertical;
  Rect track;
  Rect thumb;

  double travel() const { return along(axis, track) - along(axis, thumb); }
};

std::optional<Scrollbar> scrollbar_of(const Scroller& scroller, Axis axis) {
  const bool is_vertical = axis == Axis::Vertical;
  const double range = along(axis, scroller.range);
  const Rect& port = scroller.port;
  if (!(is_vertical ? scroller.user_scrolls_y : scroller.user_scrolls_x) || range < 1 ||
      port.empty()) {
    return std::nullopt;
  }
  const double length = along(axis, port);
  const double thumb =
      std::max(length * length / (length + range), std::min(kMinThumbLength, length / 2));
  const double start =
      (length - thumb) * along(axis, offset_in_range(scroller) - scroller.range.origin()) / range;
  if (is_vertical) {
    const Rect track{port.right() - kTrackThickness, port.y, kTrackThickness, length};
    return Scrollbar{scroller, axis, track, {track.x, track.y + start, track.width, thumb}};
  }
  const Rect track{port.x, port.bottom() - kTrackThickness, length, kTrackThickness};
  return Scrollbar{scroller, axis, track, {track.x + start, track.y, thumb, track.height}};
}

const Scroller* find_scroller(const transforms::Scene& scene, const css::StyledNode* node) {
  const auto found = std::find_if(scene.scrollers.begin(), scene.scrollers.end(),
                                  [&](const Scroller& scroller) { return scroller.node == node; });
  return found == scene.scrollers.end() ? nullptr : &*found;
}

// A box scrolls with its containing block, which need not be its parent.
const css::StyledNode* container_of(const transforms::Scene& scene, const css::StyledNode& node) {
  if (!node.style().is_out_of_flow()) return node.parent;
  const auto placements = scene.placements_of(node);
  return placements.empty() ? node.parent : placements.front()->containing_block.node;
}

// The scrollers that move what is under `point`, from the innermost to the viewport's.
std::vector<Scroller> scrollers_at(const transforms::Scene& scene, std::optional<Point> point) {
  std::vector<Scroller> chain;
  const auto hit = point ? transforms::hit_test(scene, *point) : std::nullopt;
  for (auto* node = hit ? hit->fragment->node : nullptr; node; node = container_of(scene, *node)) {
    if (const Scroller* scroller = find_scroller(scene, node)) chain.push_back(*scroller);
  }
  if (const Scroller* viewport = find_scroller(scene, nullptr)) chain.push_back(*viewport);
  return chain;
}

// From the outermost inwards, which is the order in which they cover each other.
std::vector<Scrollbar> scrollbars_at(const transforms::Scene& scene, std::optional<Point> point) {
  std::vector<Scrollbar> bars;
  for (const Scroller& scroller : scrollers_at(scene, point)) {
    for (const Axis axis : {Axis::Horizontal, Axis::Vertical}) {
      if (const auto bar = scrollbar_of(scroller, axis)) bars.insert(bars.begin(), *bar);
    }
  }
  return bars;
}

bool is_on_track(const Scrollbar& bar, std::optional<Point> point) {
  const auto local = point ? unproject(bar.scroller.to_viewport, *point) : std::nullopt;
  return local && bar.track.contains(*local) && bar.scroller.visible.contains(*local);
}

std::optional<Scrollbar> scrollbar_under(const transforms::Scene& scene, Point point) {
  for (const Scrollbar& bar : scrollbars_at(scene, point)) {
    if (is_on_track(bar, point)) return bar;
  }
  return std::nullopt;
}

// How far to scroll along one axis, so that a stretch comes inside the port.
double distance_to_reveal(double start, double length, double port_length, Reveal reveal) {
  const double overshoot = start + length - port_length;
  if (start >= 0 && overshoot <= 0) return 0;
  if (reveal == Reveal::Centered) return (start + overshoot) / 2;
  return start < 0 ? std::floor(start) : std::ceil(overshoot);
}

// Scrolls `first` and those round it to show the part of `node` that `locate` finds in the
// viewport. The innermost scroller goes first, since it moves that part within the outer ones.
void reveal_outwards(Page& page, const css::StyledNode& node, const css::StyledNode* first,
                     Reveal reveal, const std::function<Rect(const transforms::Scene&)>& locate) {
  for (const css::StyledNode* box = first;; box = container_of(scene_showing(page, node), *box)) {
    const transforms::Scene& scene = scene_showing(page, node);
    if (const Scroller* scroller = find_scroller(scene, box)) {
      const Matrix to_port = scroller->to_viewport.flattened().inverse().value_or(Matrix());
      const Rect& port = scroller->port;
      const Rect target = project_bounds(to_port, locate(scene)).moved(-port.origin());
      const Point distance{distance_to_reveal(target.x, target.width, port.width, reveal),
                           distance_to_reveal(target.y, target.height, port.height, reveal)};
      if (distance != Point{}) page.scroll_to(box, offset_in_range(*scroller) + distance);
    }
    if (!box) return;
  }
}

bool has_folded_lines(const layout::Fragment& fragment) {
  if (fragment.folded && fragment.children.empty()) return true;
  return std::ranges::any_of(fragment.children, has_folded_lines);
}

}  // namespace

Point offset_in_range(const Scroller& scroller) {
  const Rect& range = scroller.range;
  return {std::clamp(scroller.offset.x, range.x, range.right()),
          std::clamp(scroller.offset.y, range.y, range.bottom())};
}

bool scroll_by(Page& page, std::optional<Point> point, Point pixels, double pages) {
  for (Scroller scroller : scrollers_at(page.visible_scene(), point)) {
    const Point before = offset_in_range(scroller);
    scroller.offset = before;
    if (scroller.user_scrolls_x) scroller.offset.x += pixels.x;
    if (scroller.user_scrolls_y) scroller.offset.y += pixels.y + pages * scroller.port.height;
    const Point wanted = offset_in_range(scroller);
    scroller.offset = {scroller.snap_x.after_step(before.x, wanted.x),
                       scroller.snap_y.after_step(before.y, wanted.y)};
    if (offset_in_range(scroller) == before) continue;
    page.scroll_to(scroller.node, offset_in_range(scroller));
    return true;
  }
  return false;
}

bool is_in_sight(const transforms::Scene& scene, const css::StyledNode& node) {
  const auto placements = scene.placements_of(node);
  return !placements.empty() && placements.front()->unseen == transforms::Unseen::No &&
         placements.front()->client_rect().intersects(Rect::at({}, scene.viewport));
}

const transforms::Scene& scene_showing(Page& page, const css::StyledNode& node) {
  const auto placements = page.visible_scene().placements_of(node);
  const bool is_whole = !placements.empty() && !has_folded_lines(*placements.front()->fragment);
  return is_whole ? page.visible_scene() : page.scene();
}

Matrix content_to_viewport(const transforms::Scene& scene, const css::StyledNode& node) {
  const auto placements = scene.placements_of(node);
  if (placements.empty()) return node.parent ? content_to_viewport(scene, *node.parent) : Matrix();
  const transforms::Placement& placement = *placements.front();
  Point offset = placement.box.origin() - placement.fragment->box.origin();
  if (const Scroller* own = find_scroller(scene, &node)) offset = offset - offset_in_range(*own);
  return placement.system->to_viewport * Matrix::translation(offset);
}

void scroll_into_sight(Page& page, const css::StyledNode& node, const Rect& rect, Reveal reveal) {
  reveal_outwards(page, node, &node, reveal, [&](const transforms::Scene& scene) {
    return project_bounds(content_to_viewport(scene, node), rect);
  });
}

void scroll_into_sight(Page& page, const dom::Element& element) {
  const css::StyledNode& node = page.node_of(element);
  const css::StyledNode* container = container_of(scene_showing(page, node), node);
  reveal_outwards(page, node, container, Reveal::Centered, [&](const transforms::Scene& scene) {
    Rect bounds;
    for (const auto* placement : scene.placements_of(node)) {
      bounds = bounds.united(placement->client_rect());
    }
    return bounds;
  });
}

void draw_scrollbars(Sketch& sketch, const transforms::Scene& scene, std::optional<Point> pointer) {
  for (const Scrollbar& bar : scrollbars_at(scene, pointer)) {
    const bool is_hovered = is_on_track(bar, pointer);
    const Rect thumb =
        bar.thumb.inset(Edges::all(is_hovered ? 2 : 3)).intersected(bar.scroller.visible);
    if (thumb.empty()) continue;
    const Matrix& matrix = bar.scroller.to_viewport;
    const Path shape = matrix.is_affine_on_plane()
                           ? rounded_path(thumb, kTrackThickness).transformed(matrix.flattened())
                           : closed_path(project(matrix, thumb, sketch.area()));
    sketch.stroke(shape, {theme::faded(theme::kHalo, 0.6F), 1.5});
    sketch.fill(shape, theme::faded(theme::kGuide, is_hovered ? 0.95F : 0.7F));
  }
}

std::optional<ThumbDrag> ThumbDrag::start(Page& page, Point point) {
  const auto bar = scrollbar_under(page.visible_scene(), point);
  if (!bar) return std::nullopt;
  const Point local = *unproject(bar->scroller.to_viewport, point);
  ThumbDrag drag;
  drag.scroller_ = bar->scroller.node;
  drag.axis_ = bar->axis;
  drag.start_point_ = point;
  drag.grip_ = bar->thumb.contains(local) ? along(bar->axis, local - bar->thumb.origin())
                                          : along(bar->axis, bar->thumb) / 2;
  drag.move_to(page, point);
  return drag;
}

void ThumbDrag::move_to(Page& page, Point point) const {
  const Scroller* scroller = find_scroller(page.visible_scene(), scroller_);
  const auto bar = scroller ? scrollbar_of(*scroller, axis_) : std::nullopt;
  const auto local = bar ? unproject(scroller->to_viewport, point) : std::nullopt;
  if (!local || !(bar->travel() > 0)) return;
  const double fraction = (along(axis_, *local - bar->track.origin()) - grip_) / bar->travel();
  Point offset = offset_in_range(*scroller);
  (axis_ == Axis::Horizontal ? offset.x : offset.y) =
      along(axis_, scroller->range.origin()) + fraction * along(axis_, scroller->range);
  page.scroll_to(scroller_, offset);
}

bool is_over_scrollbar(const transforms::Scene& scene, Point point) {
  return scrollbar_under(scene, point).has_value();
}

}  // namespace askew::browser
