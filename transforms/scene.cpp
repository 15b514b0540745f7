#include "transforms/scene.h"

#include <algorithm>

#include "geometry/projection.h"

namespace askew::transforms {

bool Piece::owns(Point point) const {
  return std::all_of(cuts.begin(), cuts.end(), [&](const Linear& cut) {
    const double side = cut.at(point);
    // A point on the cut itself goes to the piece on its right, or else to the one below.
    return side != 0 ? side > 0 : cut.a > 0 || (cut.a == 0 && cut.b > 0);
  });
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
