// https://drafts.csswg.org/css-grid-2/#layout-algorithm
#include <algorithm>
#include <cmath>

#include "layout/context.h"
#include "layout/grid/grid.h"

namespace askew::layout {
namespace {

GridRoom inner_room(std::optional<double> outer_size, SizeLimits limits, double edges) {
  const auto inner = [&](double size) { return std::max(size - edges, 0.0); };
  if (outer_size) return {inner(*outer_size), inner(*outer_size), inner(*outer_size)};
  return {std::nullopt, inner(limits.min),
          std::isinf(limits.max) ? std::nullopt : std::optional(inner(limits.max))};
}

// The offset of the item's border box from the start of its area.
// https://drafts.csswg.org/css-grid-2/#alignment
double offset_in_area(const Grid& grid, const GridItem& item, const Placed& placed, Axis axis) {
  const GridAxis& tracks = grid.geometry()[axis];
  const AlignmentAxis& alignment = tracks.alignment();
  const double free_space = tracks.size_of(item.span(axis)) -
                            extent(placed.laid_out->size(), axis) - extent(placed.margin, axis);
  double offset = alignment.has_auto_margin(item.style())
                      ? alignment.absorb(item.style(), free_space)
                      : alignment.align(item.alignment(axis), item.style(), free_space);
  if (const std::optional<Grid::Shim> shim = grid.baseline_shim(item, axis)) {
    offset = shim->at_start ? shim->size : free_space - shim->size;
  }
  return snap(offset) + placed.margin[alignment.start_side()];
}

Placed place_item(const Grid& grid, const GridItem& item, const LogicalRect& content_box) {
  const GridAxis& columns = grid.geometry().columns;
  const GridAxis& rows = grid.geometry().rows;
  const LogicalSize area{columns.size_of(item.span(Axis::Inline)),
                         rows.size_of(item.span(Axis::Block))};
  Placed placed{{},
                item.lay_out(area.inline_size, area.block_size),
                margins_of(item.style(), area.inline_size),
                area};
  const auto offset = [&](Axis axis) {
    return grid.geometry()[axis].start_of(item.span(axis)) +
           offset_in_area(grid, item, placed, axis);
  };
  const double x = columns.alignment().to_physical(
      offset(Axis::Inline), placed.laid_out->size().inline_size, content_box.inline_size);
  placed.offset = content_box.origin() + LogicalOffset{x, offset(Axis::Block)};
  return placed;
}

// https://drafts.csswg.org/css-grid-2/#static-position
StaticPosition static_position(Context& context, const Box& box, const LaidOut& grid,
                               const css::Style& child) {
  const css::Style& style = *box.style;
  const bool is_containing_block =
      (child.position == css::Positioning::Absolute &&
       style.position != css::Positioning::Static) ||
      (box.node && context.input().holds_fixed(*box.node, grid.fragment.kind));
  return {is_containing_block ? grid_area_of(grid, child) : grid.content_box(),
          grid.grid->columns.alignment().static_edge(justify_self(child, style), child),
          grid.grid->rows.alignment().static_edge(align_self(child, style), child)};
}

// The container's first or last baseline. `placed` runs parallel to the grid's items.
// https://drafts.csswg.org/css-grid-2/#grid-baselines
double grid_baseline(const Grid& grid, const std::vector<Placed>& placed, css::Align which,
                     double content_start) {
  const bool first = which == css::Align::Baseline;
  const auto rank = [&](const GridItem& item) {
    const GridSpan rows = item.span(Axis::Block);
    const GridSpan columns = item.span(Axis::Inline);
    return first ? std::pair(rows.start, columns.start) : std::pair(-rows.end, -columns.end);
  };
  const std::vector<GridItem>& items = grid.items();
  std::size_t chosen = 0;
  for (std::size_t i = 1; i < items.size(); ++i) {
    const bool wins_tie = !first && rank(items[i]) == rank(items[chosen]);
    if (rank(items[i]) < rank(items[chosen]) || wins_tie) chosen = i;
  }

  const GridSpan span = items[chosen].span(Axis::Block);
  const int row = first ? span.start : span.end - 1;
  const BaselineGroup& at_start = grid.row_baselines(row).at_start;
  const BaselineGroup& at_end = grid.row_baselines(row).at_end;
  const GridAxis& rows = grid.geometry().rows;
  if (at_start.empty() && at_end.empty()) {
    return placed[chosen].offset.block_offset +
           rows.alignment().baseline(*placed[chosen].laid_out, which).offset;
  }
  const bool from_start = first ? !at_start.empty() : at_end.empty();
  return content_start + rows.start_of({row, row + 1}) +
         (from_start ? at_start.above() : rows.size_of({row, row + 1}) - at_end.below());
}

void place_children(Context& context, const Box& box, const Grid& grid, LaidOut& result) {
  const LogicalRect content_box = result.content_box();
  std::vector<Placed> items;
  items.reserve(grid.items().size());
  for (const GridItem& item : grid.items()) items.push_back(place_item(grid, item, content_box));
  if (!items.empty()) {
    result.first_baseline =
        grid_baseline(grid, items, css::Align::Baseline, content_box.block_offset);
    result.last_baseline =
        grid_baseline(grid, items, css::Align::LastBaseline, content_box.block_offset);
  }

  auto item = items.begin();
  for (const Box* child : children_in_order(box)) {
    if (child->is_out_of_flow()) {
      result.children.push_back(
          {.out_of_flow = child,
           .static_position = static_position(context, box, result, *child->style)});
    } else {
      result.children.push_back(std::move(*item++));
    }
  }
}

}  // namespace

LaidOut lay_out_grid(Context& context, const Box& box, const Constraints& constraints) {
  const Sizer sizer(context, box, constraints);
  const LogicalEdges edges = sizer.edges();
  PerAxis<GridRoom> room{
      inner_room(sizer.used_inline_size(), {}, edges.inline_sum()),
      inner_room(constraints.block_size ? constraints.block_size : sizer.definite_block_size(),
                 sizer.block_size_limits(), edges.block_sum())};
  Grid grid(context, box, room, constraints.subgrid);
  grid.size(room);

  const double block_size = sizer.used_block_size(grid.geometry().rows.total() + edges.block_sum());
  // Percentages and flexible rows take their share of the block size that has just been found. A
  // block size that came from an aspect ratio may have grown, too.
  const GridRoom found = inner_room(block_size, {}, edges.block_sum());
  if (room.block_axis.size ? room.block_axis.size != found.size
                           : grid.geometry().rows.depends_on_room()) {
    room.block_axis = found;
    grid.size(room);
  }

  LaidOut result = sizer.start(block_size);
  result.grid = grid.shared_geometry();
  place_children(context, box, grid, result);
  return result;
}

// https://drafts.csswg.org/css-grid-2/#intrinsic-sizes
IntrinsicSizes grid_content_inline_sizes(Context& context, const Box& box,
                                         std::optional<double> block_size) {
  const Sizer sizer = Sizer::indefinite(context, box);
  const LogicalEdges edges = sizer.edges();
  // A limit such as min-content would ask for the very inline sizes that are being measured.
  const auto fixed = [&](const css::Sizing& limit) {
    return limit.is_length() ? sizer.resolve_inline_size(limit) : std::nullopt;
  };
  const SizeLimits inline_size_limits{fixed(box.style->min_inline_size()).value_or(0),
                                      fixed(box.style->max_inline_size()).value_or(kUnbounded)};
  PerAxis<GridRoom> room{
      inner_room(std::nullopt, inline_size_limits, edges.inline_sum()),
      block_size ? inner_room(block_size, {}, 0)
                 : inner_room(std::nullopt, sizer.block_size_limits(), edges.block_sum())};
  Grid grid(context, box, room);
  room.inline_axis = {};
  const double min_content = grid.measure_inline_size(room, TrackSpace::Fit::MinContent);
  return {min_content,
          std::max(min_content, grid.measure_inline_size(room, TrackSpace::Fit::MaxContent))};
}

}  // namespace askew::layout
