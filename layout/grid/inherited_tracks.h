#pragma once

#include <optional>
#include <vector>

#include "layout/context.h"
#include "layout/grid/track_sizing.h"

namespace askew::layout {

// What a subgrid takes from its parent along one of its own axes, in its own direction.
// https://drafts.csswg.org/css-grid-2/#subgrids
struct InheritedAxis {
  struct Range {
    double start = 0;
    double end = 0;
    bool operator==(const Range&) const = default;
  };

  std::vector<GridTrack> tracks;
  std::vector<Range> ranges;  // From the content box. Empty while the parent is still sizing them.
  LineNames names;
  double gap = 0;
  bool operator==(const InheritedAxis&) const = default;
};

struct SubgridTracks {
  PerAxis<std::optional<InheritedAxis>> axes;
};

// Null unless `axis` is subgridded.
inline const InheritedAxis* inherited_along(const SharedTracks& shared, Axis axis) {
  return shared.tracks && shared.tracks->axes[axis] ? &*shared.tracks->axes[axis] : nullptr;
}

}  // namespace askew::layout
