#pragma once

#include <vector>

#include "layout/svg/svg_filter.h"
#include "transforms/scene.h"

namespace askew::transforms {

// One step of a filter, in the coordinates of the plane that it is drawn in.
struct FilterNode {
  layout::FilterOperation operation;
  std::vector<std::size_t> inputs;  // Earlier nodes.
  bool in_linear_rgb = false;
  Rect subregion;                  // Its result is transparent outside this.
  Rect tile;                       // What a Tile repeats, or what an Image is fitted into.
  Point origin;                    // Of the element's user space.
  Matrix units;                    // From the units of its lengths.
  std::vector<SceneNode> picture;  // For an Image that shows an element.
};

// A whole list of filter functions and SVG filters. The first node stands for the source graphic,
// and the last gives the result.
struct FilterGraph {
  std::vector<FilterNode> nodes;
  std::uint64_t key = 0;  // The same while it does the same.

  const Rect& bounds() const { return nodes.back().subregion; }
};

}  // namespace askew::transforms
