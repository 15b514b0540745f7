#pragma once

#include <vector>

#include "layout/grid/grid_item.h"

namespace askew::layout {

// A grid container's items, placed in its tracks.
class Grid {
 public:
  // `room` decides how often an automatic repeat() repeats.
  Grid(Context& context, const Box& box, const PerAxis<GridRoom>& room);

  // The grid sizing algorithm: https://drafts.csswg.org/css-grid-2/#algo-grid-sizing
  void size(const PerAxis<GridRoom>& room, TrackSpace::Fit fit = TrackSpace::Fit::MaxContent);
  // The same when only the columns' total is wanted, which the rows rarely affect.
  double measure_inline_size(const PerAxis<GridRoom>& room, TrackSpace::Fit fit);
  void size_rows(const GridRoom& room);

  const std::vector<GridItem>& items() const { return items_; }
  const GridGeometry& geometry() const { return *geometry_; }
  std::shared_ptr<const GridGeometry> shared_geometry() const { return geometry_; }

  // The items that share a first baseline in `row`, or a last one. These need size().
  const BaselineGroup& baseline_group(int row, css::Align which) const;
  // How far baseline alignment moves `item` from the start of its area, or from the end.
  double baseline_shim(const GridItem& item) const;

 private:
  struct RowBaselines {
    BaselineGroup first;
    BaselineGroup last;
  };
  struct AroundBaseline {
    double above = 0;
    double below = 0;
  };

  void size_columns(const GridRoom& room, TrackSpace::Fit fit, bool rows_are_sized);
  void group_baselines();
  AroundBaseline measure_around_baseline(const GridItem& item) const;
  bool columns_depend_on_rows() const;

  std::vector<GridItem> items_;
  std::shared_ptr<GridGeometry> geometry_;
  std::vector<RowBaselines> baselines_;
};

}  // namespace askew::layout
