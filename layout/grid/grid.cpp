#include "layout/grid/grid.h"

#include <algorithm>

#include "base/limits.h"
#include "dom/document.h"

namespace askew::layout {
namespace {

ExplicitGrid explicit_grid_along(Axis axis, const css::Style& style, const GridRoom& room,
                                 const InheritedAxis* inherited) {
  if (!inherited) return {style, axis, room};
  return {style, axis, static_cast<int>(inherited->tracks.size()), inherited->names};
}

// A subgrid has no implicit tracks. https://drafts.csswg.org/css-grid-2/#subgrid-implicit
GridSpan clamped_span(GridSpan span, int track_count) {
  const int start = std::clamp(span.start, 0, track_count - 1);
  return {start, std::clamp(span.end, start + 1, track_count)};
}

GridPosition position_in(const ExplicitGrid& grid, const css::Style& item,
                         const InheritedAxis* inherited) {
  const GridPosition position = grid.position_of(item);
  if (!inherited) return position;
  const int start = position.start.value_or(0);
  const GridSpan span = clamped_span({start, start + position.span}, grid.track_count());
  return {position.start ? std::optional(span.start) : std::nullopt, span.size()};
}

void drop_implicit_tracks(GridPlacement& placement, Axis axis, int track_count) {
  placement.extent[axis] = {0, track_count};
  for (GridArea& area : placement.areas) area[axis] = clamped_span(area[axis], track_count);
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

Grid::Grid(Context& context, const Box& box, const PerAxis<GridRoom>& room,
           const SharedTracks& inherited) {
  const css::Style& style = *box.style;
  const PerAxis<const InheritedAxis*> parent{inherited_along(inherited, Axis::Inline),
                                             inherited_along(inherited, Axis::Block)};
  ExplicitGrid columns =
      explicit_grid_along(Axis::Inline, style, room.inline_axis, parent.inline_axis);
  ExplicitGrid rows = explicit_grid_along(Axis::Block, style, room.block_axis, parent.block_axis);
  std::vector<const Box*> children = children_in_order(box);
  std::erase_if(children, [](const Box* child) { return child->is_out_of_flow(); });

  std::vector<PerAxis<GridPosition>> positions;
  std::size_t spanned = 0;
  for (const Box* child : children) {
    positions.push_back({position_in(columns, *child->style, parent.inline_axis),
                         position_in(rows, *child->style, parent.block_axis)});
    spanned += positions.back().inline_axis.span + positions.back().block_axis.span;
  }
  limits::kSpannedCells.enforce(spanned, context.input().document.file);
  GridPlacement placement = place_grid_items(positions, {columns.track_count(), rows.track_count()},
                                             style.grid_auto_flow);
  if (parent.inline_axis) drop_implicit_tracks(placement, Axis::Inline, columns.track_count());
  if (parent.block_axis) drop_implicit_tracks(placement, Axis::Block, rows.track_count());

  const auto tracks_along = [&](Axis axis, ExplicitGrid explicit_grid) {
    return GridAxis(style, axis, std::move(explicit_grid), placement.extent[axis],
                    spans_along(placement.areas, axis), parent[axis]);
  };
  geometry_ = std::make_shared<GridGeometry>(GridGeometry{
      tracks_along(Axis::Inline, std::move(columns)), tracks_along(Axis::Block, std::move(rows))});
  items_.reserve(children.size());
  for (std::size_t i = 0; i < children.size(); ++i) {
    const GridArea& area = placement.areas[i];
    items_.emplace_back(context, *children[i], style, *geometry_,
                        GridArea{from_first_track(area.inline_axis, placement.extent.inline_axis),
                                 from_first_track(area.block_axis, placement.extent.block_axis)});
  }
}

void Grid::size(const PerAxis<GridRoom>& room, TrackSpace::Fit fit) {
  geometry_->rows.reset(room.block_axis);
  size_columns(room.inline_axis, fit);
  size_rows(room.block_axis);
  if (!columns_depend_on_rows()) return;
  size_columns(room.inline_axis, fit);
  size_rows(room.block_axis);
}

double Grid::measure_inline_size(const PerAxis<GridRoom>& room, TrackSpace::Fit fit) {
  geometry_->rows.reset(room.block_axis);
  size_columns(room.inline_axis, fit);
  if (columns_depend_on_rows()) {
    size_rows(room.block_axis);
    size_columns(room.inline_axis, fit);
  }
  return geometry_->columns.total();
}

bool Grid::columns_depend_on_rows() const {
  return std::any_of(items_.begin(), items_.end(), [&](const GridItem& item) {
    return geometry_->columns.has_content_sized_track(item.span(Axis::Inline)) &&
           item.inline_size_depends_on_block_size();
  });
}

void Grid::size_columns(const GridRoom& room, TrackSpace::Fit fit) {
  geometry_->columns.reset(room, fit);
  geometry_->columns.size(demands_along(Axis::Inline));
}

void Grid::size_rows(const GridRoom& room) {
  geometry_->rows.reset(room);
  geometry_->rows.size(demands_along(Axis::Block));
}

std::vector<TrackDemand> Grid::demands_for_parent(Axis axis, const PerAxis<GridRoom>& room) {
  geometry_->rows.reset(room.block_axis);
  if (axis == Axis::Block) {
    size_columns(room.inline_axis, TrackSpace::Fit::MaxContent);
  } else {
    geometry_->columns.reset(room.inline_axis);
    if (geometry_->rows.is_settled()) geometry_->rows.size({});
  }
  return demands_along(axis);
}

// As far as it is known.
std::optional<double> Grid::area_block_size(const GridItem& item) const {
  const GridAxis& rows = geometry_->rows;
  const GridSpan span = item.span(Axis::Block);
  return rows.is_sized() ? std::optional(rows.size_of(span)) : rows.fixed_maximum(span);
}

std::vector<TrackDemand> Grid::demands_along(Axis axis) {
  const GridAxis& tracks = (*geometry_)[axis];
  group_baselines(axis);
  std::vector<TrackDemand> demands;
  if (tracks.is_settled()) return demands;
  for (const GridItem& item : items_) {
    if (!tracks.has_content_sized_track(item.span(axis))) continue;
    const double shim = baseline_shim(item, axis).value_or(Shim{}).size;
    if (item.is_subgrid(axis)) {
      const std::vector<TrackDemand> inner = item.subgrid().demands(axis);
      demands.insert(demands.end(), inner.begin(), inner.end());
    } else if (axis == Axis::Inline) {
      demands.push_back(item.column_demand(tracks, area_block_size(item), shim));
    } else {
      demands.push_back(
          item.row_demand(tracks, geometry_->columns.size_of(item.span(Axis::Inline)), shim));
    }
  }
  return demands;
}

// An item that aligns along the inline axis is orthogonal, and needs no width to be laid out.
Grid::AroundBaseline Grid::measure_around_baseline(const GridItem& item, Axis axis) const {
  const bool is_inline = axis == Axis::Inline;
  const double inline_size = is_inline ? 0 : geometry_->columns.size_of(item.span(Axis::Inline));
  const auto laid_out =
      item.lay_out(inline_size, is_inline ? area_block_size(item)
                                          : geometry_->rows.fixed_maximum(item.span(Axis::Block)));
  const LogicalEdges margin = margins_of(item.style(), inline_size);
  const AlignmentAxis& alignment = (*geometry_)[axis].alignment();
  const AlignedBaseline baseline = alignment.baseline(*laid_out, item.alignment(axis).value);
  return {margin[alignment.start_side()] + baseline.offset,
          extent(laid_out->size(), axis) - baseline.offset + margin[alignment.end_side()],
          baseline.at_start};
}

// https://drafts.csswg.org/css-grid-2/#algo-baseline-shims
void Grid::group_baselines(Axis axis) {
  const GridAxis& tracks = (*geometry_)[axis];
  baselines_[axis].assign(tracks.tracks().size(), {});
  for (const GridItem& item : items_) {
    if (!item.aligns_by_baseline(tracks)) continue;
    const AroundBaseline around = measure_around_baseline(item, axis);
    TrackBaselines& groups = baselines_[axis][around.track(item.span(axis))];
    (around.at_start ? groups.at_start : groups.at_end).add(around.above, around.below);
  }
}

std::optional<Grid::Shim> Grid::baseline_shim(const GridItem& item, Axis axis) const {
  if (!item.aligns_by_baseline((*geometry_)[axis])) return std::nullopt;
  const AroundBaseline around = measure_around_baseline(item, axis);
  const TrackBaselines& groups = baselines_[axis][around.track(item.span(axis))];
  return Shim{around.at_start ? groups.at_start.above() - around.above
                              : groups.at_end.below() - around.below,
              around.at_start};
}

}  // namespace askew::layout
