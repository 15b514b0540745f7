#pragma once

#include <vector>

#include "layout/grid/grid_item.h"

namespace askew::layout {

// A grid container's items, placed in its tracks.
class Grid {
 public:
  // `room` decides how often an automatic repeat() repeats.
  Grid(Context& context, const Box& box, const PerAxis<GridRoom>& room,
       const SharedTracks& inherited = {});

  // The grid sizing algorithm: https://drafts.csswg.org/css-grid-2/#algo-grid-sizing
  void size(const PerAxis<GridRoom>& room, TrackSpace::Fit fit = TrackSpace::Fit::MaxContent);
  // The same when only the columns' total is wanted, which the rows rarely affect.
  double measure_inline_size(const PerAxis<GridRoom>& room, TrackSpace::Fit fit);
  // For a subgrid: what its items ask of the tracks along `axis`, which it has from its parent.
  std::vector<TrackDemand> demands_for_parent(Axis axis, const PerAxis<GridRoom>& room);

  const std::vector<GridItem>& items() const { return items_; }
  const GridGeometry& geometry() const { return *geometry_; }
  std::shared_ptr<const GridGeometry> shared_geometry() const { return geometry_; }

  // The items that share a baseline at the start of a track, and those that share one at its end.
  struct TrackBaselines {
    BaselineGroup at_start;
    BaselineGroup at_end;
  };
  // How far baseline alignment moves an item from the start of its area, or from the end.
  struct Shim {
    double size = 0;
    bool at_start = true;
  };

  // These need size().
  const TrackBaselines& row_baselines(int row) const { return baselines_.block_axis[row]; }
  std::optional<Shim> baseline_shim(const GridItem& item, Axis axis) const;

 private:
  struct AroundBaseline {
    double above = 0;
    double below = 0;
    bool at_start = true;

    int track(GridSpan span) const { return at_start ? span.start : span.end - 1; }
  };

  void size_columns(const GridRoom& room, TrackSpace::Fit fit);
  void size_rows(const GridRoom& room);
  std::vector<TrackDemand> demands_along(Axis axis);
  std::optional<double> area_block_size(const GridItem& item) const;
  void group_baselines(Axis axis);
  AroundBaseline measure_around_baseline(const GridItem& item, Axis axis) const;
  bool columns_depend_on_rows() const;

  std::vector<GridItem> items_;
  std::shared_ptr<GridGeometry> geometry_;
  PerAxis<std::vector<TrackBaselines>> baselines_;
};

}  // namespace askew::layout
