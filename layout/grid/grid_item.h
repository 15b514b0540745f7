#pragma once

#include <memory>
#include <optional>

#include "layout/grid/subgrid.h"
#include "layout/sizing.h"

namespace askew::layout {

// One in-flow child of a grid container: what it asks of its tracks, and how it fills its area.
class GridItem {
 public:
  GridItem(Context& context, const Box& box, const css::Style& container,
           const GridGeometry& geometry, GridArea area);

  const css::Style& style() const { return *box_->style; }
  GridSpan span(Axis axis) const { return area_[axis]; }
  css::Alignment alignment(Axis axis) const { return alignment_[axis]; }

  bool is_subgrid(Axis axis) const { return Subgrid::follows(*box_, axis); }
  Subgrid subgrid() const { return {*context_, *box_, *geometry_, area_}; }

  // Whether it shares a baseline with the others in its first track, or its last.
  bool aligns_by_baseline(const GridAxis& tracks) const;
  // Whether its intrinsic inline sizes may change with the block size of its area.
  bool inline_size_depends_on_block_size() const;

  // `shim` is the extra margin that baseline alignment gives it.
  TrackDemand column_demand(const GridAxis& columns, std::optional<double> area_block_size,
                            double shim) const;
  TrackDemand row_demand(const GridAxis& rows, double area_inline_size, double shim) const;

  std::shared_ptr<const LaidOut> lay_out(double area_inline_size,
                                         std::optional<double> area_block_size) const;

 private:
  bool may_stretch(Axis axis) const;
  bool stretches(Axis axis) const;
  double stretched_block_size(const Constraints& constraints) const;
  double minimum_contribution(const GridAxis& tracks, double outer_min_content, const Sizer& sizer,
                              double shim) const;

  Context* context_;
  const Box* box_;
  const GridGeometry* geometry_;
  GridArea area_;
  PerAxis<css::Alignment> alignment_;
};

}  // namespace askew::layout
