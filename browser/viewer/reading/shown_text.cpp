#include "browser/viewer/reading/shown_text.h"

#include <algorithm>
#include <limits>

#include "browser/ui/sketch.h"
#include "geometry/projection.h"
#include "transforms/hit_test.h"

namespace askew::browser {
namespace {

using transforms::SceneNode;

struct ShownText {
  const layout::Fragment* fragment = nullptr;
  const css::StyledNode* source = nullptr;
  Matrix to_viewport;  // From the coordinates of the fragment's box.
  Polygon window;      // What its clips leave of the viewport.
};

void collect_shown_text(std::span<const SceneNode> nodes, const Matrix& to_viewport,
                        const Polygon& outer_window, std::vector<ShownText>& found) {
  for (const SceneNode& node : nodes) {
    const auto* drawing = std::get_if<transforms::Drawing>(&node.what);
    const auto* text =
        drawing ? std::get_if<layout::TextContent>(&drawing->fragment->content) : nullptr;
    if (drawing && !(text && text->source)) continue;
    const Polygon window = node.clip
                               ? intersection(outer_window, project(to_viewport, node.clip->bounds))
                               : outer_window;
    if (window.empty()) continue;
    if (drawing) {
      found.push_back({drawing->fragment, text->source,
                       to_viewport * Matrix::translation(drawing->offset), window});
    } else if (const auto* plane = std::get_if<transforms::Plane>(&node.what)) {
      collect_shown_text(node.children, to_viewport * plane->matrix.flattened(), window, found);
    } else {
      collect_shown_text(node.children, to_viewport, window, found);
    }
  }
}

std::vector<ShownText> shown_text(const transforms::Scene& scene) {
  std::vector<ShownText> found;
  collect_shown_text(scene.nodes, Matrix(), to_polygon(Rect::at({}, scene.viewport)), found);
  return found;
}

// A point beside a line belongs to that line, however far off it is.
double remoteness(const Rect& box, Point point) {
  constexpr double kWeightOfHeight = 1000;
  return std::max({box.x - point.x, point.x - box.right(), 0.0}) +
         std::max({box.y - point.y, point.y - box.bottom(), 0.0}) * kWeightOfHeight;
}

}  // namespace

std::optional<layout::TextPosition> text_position_near(const transforms::Scene& scene,
                                                       Point point) {
  const std::optional<transforms::Hit> hit = transforms::hit_test(scene, point);
  const css::StyledNode* under_pointer = hit ? hit->fragment->node : nullptr;
  // Text in the box under the pointer comes before any other.
  std::pair<bool, double> best{true, std::numeric_limits<double>::infinity()};
  std::optional<layout::TextPosition> position;
  for (const ShownText& text : shown_text(scene)) {
    const std::optional<Point> local = unproject(text.to_viewport, point);
    if (!local) continue;
    const std::pair rank{!text.source->is_within(under_pointer),
                         remoteness(text.fragment->box, *local)};
    const auto candidate = layout::text_position_at(*text.fragment, *local);
    if (rank > best || !candidate) continue;
    best = rank;
    position = candidate;
  }
  return position;
}

void highlight_text(Sketch& sketch, const transforms::Scene& scene,
                    std::span<const TextRange> ranges, const css::Color& color) {
  if (ranges.empty()) return;
  for (const ShownText& text : shown_text(scene)) {
    const layout::TextPosition start{text.source, 0};
    const layout::TextPosition end{text.source, text.source->text.size()};
    auto range = std::ranges::upper_bound(ranges, start, comes_before, &TextRange::end);
    for (; range != ranges.end() && comes_before(range->start, end); ++range) {
      const std::optional<Rect> rect =
          layout::rect_of_text(*text.fragment, std::max(range->start, start, comes_before).offset,
                               std::min(range->end, end, comes_before).offset);
      if (!rect) continue;
      sketch.fill(closed_path(intersection(project(text.to_viewport, *rect), text.window)), color);
    }
  }
}

}  // namespace askew::browser
