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
  if (axis == Axis::Vertical) {
    const double shim = grid.baseline_shim(item);
    offset += item.alignment(axis).value == css::Align::LastBaseline ? -shim : shim;
  }
  return snap(offset) + placed.margin[alignment.start_side()];
}

Placed place_item(const Grid& grid, const GridItem& item, const Rect& content_box) {
  const GridAxis& columns = grid.geometry().columns;
  const GridAxis& rows = grid.geometry().rows;
  const Size area{columns.size_of(item.span(Axis::Horizontal)),
                  rows.size_of(item.span(Axis::Vertical))};
  Placed placed{
      {}, item.lay_out(area.width, area.height), margins_of(item.style(), area.width), area};
  const auto offset = [&](Axis axis) {
    return grid.geometry()[axis].start_of(item.span(axis)) +
           offset_in_area(grid, item, placed, axis);
  };
  const double x = columns.alignment().to_physical(
      offset(Axis::Horizontal), placed.laid_out->size().width, content_box.width);
  placed.offset = content_box.origin() + Point{x, offset(Axis::Vertical)};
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
  return {is_containing_block ? grid_area_of(grid, child) : grid.fragment.content_box(),
          grid.grid->columns.alignment().static_edge(justify_self(child, style), child),
          grid.grid->rows.alignment().static_edge(align_self(child, style), child)};
}

// The container's first or last baseline. `placed` runs parallel to the grid's items.
// https://drafts.csswg.org/css-grid-2/#grid-baselines
double grid_baseline(const Grid& grid, const std::vector<Placed>& placed, css::Align which,
                     double content_top) {
  const bool first = which == css::Align::Baseline;
  const auto rank = [&](const GridItem& item) {
    const GridSpan rows = item.span(Axis::Vertical);
    const GridSpan columns = item.span(Axis::Horizontal);
    return first ? std::pair(rows.start, columns.start) : std::pair(-rows.end, -columns.end);
  };
  const std::vector<GridItem>& items = grid.items();
  std::size_t chosen = 0;
  for (std::size_t i = 1; i < items.size(); ++i) {
    const bool wins_tie = !first && rank(items[i]) == rank(items[chosen]);
    if (rank(items[i]) < rank(items[chosen]) || wins_tie) chosen = i;
  }

  const GridSpan span = items[chosen].span(Axis::Vertical);
  const int row = first ? span.start : span.end - 1;
  const BaselineGroup& at_top = grid.baseline_group(row, css::Align::Baseline);
  const BaselineGroup& at_bottom = grid.baseline_group(row, css::Align::LastBaseline);
  if (at_top.empty() && at_bottom.empty()) {
    return placed[chosen].offset.y + baseline_of(*placed[chosen].laid_out, which);
  }
  const GridAxis& rows = grid.geometry().rows;
  const bool from_top = first ? !at_top.empty() : at_bottom.empty();
  return content_top + rows.start_of({row, row + 1}) +
         (from_top ? at_top.above() : rows.size_of({row, row + 1}) - at_bottom.below());
}

void place_children(Context& context, const Box& box, const Grid& grid, LaidOut& result) {
  const Rect content_box = result.fragment.content_box();
  std::vector<Placed> items;
  items.reserve(grid.items().size());
  for (const GridItem& item : grid.items()) items.push_back(place_item(grid, item, content_box));
  if (!items.empty()) {
    result.first_baseline = grid_baseline(grid, items, css::Align::Baseline, content_box.y);
    result.last_baseline = grid_baseline(grid, items, css::Align::LastBaseline, content_box.y);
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
  const Edges edges = sizer.edges();
  PerAxis<GridRoom> room{
      inner_room(sizer.used_width(), {}, edges.horizontal()),
      inner_room(constraints.height ? constraints.height : sizer.definite_height(),
                 sizer.height_limits(), edges.vertical())};
  Grid grid(context, box, room);
  grid.size(room);

  const double height = sizer.used_height(grid.geometry().rows.total() + edges.vertical());
  // Percentages and flexible rows take their share of the height that has just been found. A height
  // that came from an aspect ratio may have grown, too.
  const GridRoom found = inner_room(height, {}, edges.vertical());
  if (room.vertical.size ? room.vertical.size != found.size
                         : grid.geometry().rows.depends_on_room()) {
    room.vertical = found;
    grid.size(room);
  }

  LaidOut result = sizer.start(height);
  result.grid = grid.shared_geometry();
  place_children(context, box, grid, result);
  return result;
}

// https://drafts.csswg.org/css-grid-2/#intrinsic-sizes
IntrinsicWidths grid_content_widths(Context& context, const Box& box,
                                    std::optional<double> height) {
  const Sizer sizer = Sizer::indefinite(context, box);
  const Edges edges = sizer.edges();
  // A limit such as min-content would ask for the very widths that are being measured.
  const auto fixed = [&](const css::Sizing& limit) {
    return limit.is_length() ? sizer.resolve_width(limit) : std::nullopt;
  };
  const SizeLimits width_limits{fixed(box.style->min_width).value_or(0),
                                fixed(box.style->max_width).value_or(kUnbounded)};
  PerAxis<GridRoom> room{inner_room(std::nullopt, width_limits, edges.horizontal()),
                         height
                             ? inner_room(height, {}, 0)
                             : inner_room(std::nullopt, sizer.height_limits(), edges.vertical())};
  Grid grid(context, box, room);
  room.horizontal = {};
  const double min_content = grid.measure_width(room, TrackSpace::Fit::MinContent);
  return {min_content,
          std::max(min_content, grid.measure_width(room, TrackSpace::Fit::MaxContent))};
}

}  // namespace askew::layout
