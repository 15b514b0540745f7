#include "transforms/scene.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "geometry/projection.h"

namespace askew::transforms {

bool Piece::owns(Point point) const {
  return std::all_of(cuts.begin(), cuts.end(), [&](const Linear& cut) {
    const double side = cut.at(point);
    // A point on the cut itself goes to the piece on its right, or else to the one below.
    return side != 0 ? side > 0 : cut.a > 0 || (cut.a == 0 && cut.b > 0);
  });
}

double SnapPositions::nearest(double offset) const {
  std::optional<double> best;
  for (const Range& range : ranges) {
    const double position = std::clamp(offset, range.low, range.high);
    if (!best || std::abs(position - offset) < std::abs(*best - offset)) best = position;
  }
  return best && std::abs(*best - offset) <= reach ? *best : offset;
}

double SnapPositions::after_step(double from, double to) const {
  const auto is_ahead = [&](double position) { return (position - from) * (to - from) > 0; };
  if (const double position = nearest(to); is_ahead(position)) return position;
  SnapPositions ahead{.reach = std::numeric_limits<double>::infinity()};
  for (const Range& range : ranges) {
    if (is_ahead(std::clamp(to, range.low, range.high))) ahead.ranges.push_back(range);
  }
  // Otherwise, the first offset that the position behind no longer attracts.
  const double escape = from + std::copysign(reach + 1, to - from);
  if (ahead.ranges.empty()) return std::isinf(reach) || to == from ? from : escape;
  const double next = ahead.nearest(to);
  return std::abs(next - from) > 2 * reach + 1 ? escape : next;
}

std::vector<const Placement*> Scene::placements_of(const css::StyledNode& node) const {
  auto found = std::lower_bound(placements_by_node.begin(), placements_by_node.end(), node.index,
                                [](const Placement* placement, std::size_t index) {
                                  return placement->fragment->node->index < index;
                                });
  std::vector<const Placement*> result;
  for (; found != placements_by_node.end() && (*found)->fragment->node == &node; ++found) {
    result.push_back(*found);
  }
  return result;
}

std::vector<Point> Placement::quad() const { return project(system->to_viewport, box); }

Rect Placement::client_rect() const { return project_bounds(system->to_viewport, box); }

}  // namespace askew::transforms
