#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "transforms/scene.h"

// Ordering the planes of a 3D rendering context. After projection a plane is a polygon on the
// screen with a depth that is linear in x and y, so all the splitting is done in two dimensions.
namespace askew::transforms {

// How near to the viewer the plane z = 0 comes at each point where it lands. Nothing if it is seen
// edge-on.
std::optional<Linear> depth_of(const Matrix& matrix);

enum class DepthOrder { Behind, Level, InFront, Crossing };

// Where a plane of depth `subject` lies relative to one of depth `other`, over a convex region.
DepthOrder compare_depth(const Linear& subject, const Linear& other, std::span<const Point> region);

struct ProjectedPlane {
  std::size_t index = 0;  // For Piece::plane.
  Polygon outline;
  Linear depth;
};

// Back to front. `planes` are in painting order, which level planes keep. Only planes that cross,
// or that hide each other in a cycle, are split. Throws an Error naming `file` past a limit.
std::vector<Piece> sort_by_depth(const std::vector<ProjectedPlane>& planes, std::string_view file);

}  // namespace askew::transforms
