#pragma once

#include "layout/grid/auto_placement.h"
#include "layout/grid/grid_axis.h"

namespace askew::layout {

// A grid item that takes some of its tracks from its parent. Each axis here is the parent's.
// https://drafts.csswg.org/css-grid-2/#subgrids
class Subgrid {
 public:
  Subgrid(Context& context, const Box& item, const GridGeometry& parent, GridArea area);

  // Whether `item` is a subgrid along `axis`.
  static bool follows(const Box& item, Axis axis);

  // The parent's tracks as they are now, to lay the subgrid out with.
  SharedTracks tracks() const;
  // What the items inside it ask of the parent's tracks.
  std::vector<TrackDemand> demands(Axis axis) const;

 private:
  // What the subgrid takes off the start and the end of its tracks, in its own direction.
  struct Insets {
    double first = 0;  // Its margin, border and padding.
    double last = 0;
    double between = 0;  // Half of what its gap has over the parent's.

    double before(int line) const { return line == 0 ? first : between; }
    double after(int line, int track_count) const { return line == track_count ? last : between; }
  };

  bool is_reversed(Axis axis) const;
  LogicalEdges outer_edges() const;
  Insets insets(Axis axis) const;
  InheritedAxis inherited(Axis axis) const;

  Context& context_;
  const Box& item_;
  const GridGeometry& parent_;
  GridArea area_;
};

}  // namespace askew::layout
