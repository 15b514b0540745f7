#include "layout/grid/grid.h"

#include <algorithm>

#include "base/limits.h"
#include "dom/document.h"

namespace askew::layout {
namespace {

// The row in which an item shares its baseline.
int baseline_row(const GridItem& item) {
  const GridSpan rows = item.span(Axis::Block);
  return item.alignment(Axis::Block).value == css::Align::Baseline ? rows.start : rows.end - 1;
}

std::vector<GridSpan> spans_along(const std::vector<GridArea>& areas, Axis axis) {
  std::vector<GridSpan> spans;
  spans.reserve(areas.size());
  for (const GridArea& area : areas) spans.push_back(area[axis]);
  return spans;
}

GridSpan from_first_track(GridSpan span, GridSpan extent) {
  return {span.start - extent.start, span.end - extent.start};
}

}  // namespace

Grid::Grid(Context& context, const Box& box, const PerAxis<GridRoom>& room) {
  const css::Style& style = *box.style;
  ExplicitGrid columns(style, Axis::Inline, room.inline_axis);
  ExplicitGrid rows(style, Axis::Block, room.block_axis);
  std::vector<const Box*> children = children_in_order(box);
  std::erase_if(children, [](const Box* child) { return child->is_out_of_flow(); });

  std::vector<PerAxis<GridPosition>> positions;
  std::size_t spanned = 0;
  for (const Box* child : children) {
    positions.push_back({columns.position_of(*child->style), rows.position_of(*child->style)});
    spanned += positions.back().inline_axis.span + positions.back().block_axis.span;
  }
  limits::kSpannedCells.enforce(spanned, context.input().document.file);
  const GridPlacement placement = place_grid_items(
      positions, {columns.track_count(), rows.track_count()}, style.grid_auto_flow);

  const auto tracks_along = [&](Axis axis, ExplicitGrid explicit_grid) {
    return GridAxis(style, axis, std::move(explicit_grid), placement.extent[axis],
                    spans_along(placement.areas, axis));
  };
  geometry_ = std::make_shared<GridGeometry>(GridGeometry{
      tracks_along(Axis::Inline, std::move(columns)), tracks_along(Axis::Block, std::move(rows))});
  items_.reserve(children.size());
  for (std::size_t i = 0; i < children.size(); ++i) {
    const GridArea& area = placement.areas[i];
    items_.emplace_back(context, *children[i], style,
                        GridArea{from_first_track(area.inline_axis, placement.extent.inline_axis),
                                 from_first_track(area.block_axis, placement.extent.block_axis)});
  }
}

void Grid::size(const PerAxis<GridRoom>& room, TrackSpace::Fit fit) {
  geometry_->rows.reset(room.block_axis);
  size_columns(room.inline_axis, fit, false);
  size_rows(room.block_axis);
  if (!columns_depend_on_rows()) return;
  size_columns(room.inline_axis, fit, true);
  size_rows(room.block_axis);
}

double Grid::measure_inline_size(const PerAxis<GridRoom>& room, TrackSpace::Fit fit) {
  geometry_->rows.reset(room.block_axis);
  size_columns(room.inline_axis, fit, false);
  if (columns_depend_on_rows()) {
    size_rows(room.block_axis);
    size_columns(room.inline_axis, fit, true);
  }
  return geometry_->columns.total();
}

bool Grid::columns_depend_on_rows() const {
  return std::any_of(items_.begin(), items_.end(), [&](const GridItem& item) {
    return geometry_->columns.has_content_sized_track(item.span(Axis::Inline)) &&
           item.inline_size_depends_on_block_size();
  });
}

void Grid::size_columns(const GridRoom& room, TrackSpace::Fit fit, bool rows_are_sized) {
  GridAxis& columns = geometry_->columns;
  const GridAxis& rows = geometry_->rows;
  columns.reset(room, fit);
  std::vector<TrackDemand> demands;
  for (const GridItem& item : items_) {
    if (!columns.has_content_sized_track(item.span(Axis::Inline))) continue;
    const GridSpan span = item.span(Axis::Block);
    demands.push_back(item.column_demand(
        columns, rows_are_sized ? std::optional(rows.size_of(span)) : rows.fixed_maximum(span)));
  }
  columns.size(std::move(demands));
}

void Grid::size_rows(const GridRoom& room) {
  GridAxis& rows = geometry_->rows;
  rows.reset(room);
  group_baselines();
  std::vector<TrackDemand> demands;
  for (const GridItem& item : items_) {
    if (!rows.has_content_sized_track(item.span(Axis::Block))) continue;
    const double inline_size = geometry_->columns.size_of(item.span(Axis::Inline));
    demands.push_back(item.row_demand(rows, inline_size, baseline_shim(item)));
  }
  rows.size(std::move(demands));
}

Grid::AroundBaseline Grid::measure_around_baseline(const GridItem& item) const {
  const double inline_size = geometry_->columns.size_of(item.span(Axis::Inline));
  const auto laid_out =
      item.lay_out(inline_size, geometry_->rows.fixed_maximum(item.span(Axis::Block)));
  const LogicalEdges margin = margins_of(item.style(), inline_size);
  const double baseline = baseline_of(*laid_out, item.alignment(Axis::Block).value);
  return {margin.block_start + baseline, laid_out->size().block_size - baseline + margin.block_end};
}

// https://drafts.csswg.org/css-grid-2/#algo-baseline-shims
void Grid::group_baselines() {
  baselines_.assign(geometry_->rows.tracks().size(), {});
  for (const GridItem& item : items_) {
    if (!item.aligns_by_baseline(geometry_->rows)) continue;
    RowBaselines& row = baselines_[baseline_row(item)];
    const bool first = item.alignment(Axis::Block).value == css::Align::Baseline;
    const AroundBaseline around = measure_around_baseline(item);
    (first ? row.first : row.last).add(around.above, around.below);
  }
}

const BaselineGroup& Grid::baseline_group(int row, css::Align which) const {
  return which == css::Align::Baseline ? baselines_[row].first : baselines_[row].last;
}

double Grid::baseline_shim(const GridItem& item) const {
  if (!item.aligns_by_baseline(geometry_->rows)) return 0;
  const css::Align which = item.alignment(Axis::Block).value;
  const BaselineGroup& group = baseline_group(baseline_row(item), which);
  const AroundBaseline around = measure_around_baseline(item);
  return which == css::Align::Baseline ? group.above() - around.above
                                       : group.below() - around.below;
}

}  // namespace askew::layout
