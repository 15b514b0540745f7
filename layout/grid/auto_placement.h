#pragma once

#include <vector>

#include "layout/grid/explicit_grid.h"

namespace askew::layout {

using GridArea = PerAxis<GridSpan>;

struct GridPlacement {
  GridArea extent;              // Of the whole grid, implicit tracks included.
  std::vector<GridArea> areas;  // One for each item.
};

// Finds an area for each of `items`, in a grid whose explicit part has `explicit_tracks`.
GridPlacement place_grid_items(const std::vector<PerAxis<GridPosition>>& items,
                               PerAxis<int> explicit_tracks, css::GridFlow flow);

}  // namespace askew::layout
