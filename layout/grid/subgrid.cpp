#include "layout/grid/subgrid.h"

#include <algorithm>

#include "layout/grid/grid.h"
#include "layout/orthogonal.h"

namespace askew::layout {
namespace {

// The item's own axis that runs along the parent's `axis`.
Axis own_axis(const Box& item, Axis axis) { return is_orthogonal(item) ? across(axis) : axis; }

}  // namespace

bool SharedTracks::operator==(const SharedTracks& other) const {
  if (!tracks || !other.tracks) return tracks == other.tracks;
  return tracks->axes.inline_axis == other.tracks->axes.inline_axis &&
         tracks->axes.block_axis == other.tracks->axes.block_axis;
}

Subgrid::Subgrid(Context& context, const Box& item, const GridGeometry& parent, GridArea area)
    : context_(context), item_(item), parent_(parent), area_(area) {}

bool Subgrid::follows(const Box& item, Axis axis) {
  const css::Style& style = *item.style;
  if (unwrapped(item).kind != Box::Kind::Grid || style.contain.layout || style.contain.paint) {
    return false;
  }
  return (own_axis(item, axis) == Axis::Inline ? style.grid_template_columns
                                               : style.grid_template_rows)
      .is_subgrid;
}

bool Subgrid::is_reversed(Axis axis) const {
  const Side start = item_.style->physical(parent_[axis].alignment().start_side());
  return !starts_at(*item_.style, unwrapped(item_).style->writing_mode, start);
}

LogicalEdges Subgrid::outer_edges() const {
  const double basis = parent_.columns.is_sized() ? parent_.columns.size_of(area_.inline_axis) : 0;
  const css::Style& style = *item_.style;
  return margins_of(style, basis) + borders_of(style) + padding_of(style, basis);
}

// https://drafts.csswg.org/css-grid-2/#subgrid-gaps
Subgrid::Insets Subgrid::insets(Axis axis) const {
  const GridAxis& tracks = parent_[axis];
  const LogicalEdges edges = outer_edges();
  Insets insets{edges[tracks.alignment().start_side()], edges[tracks.alignment().end_side()]};
  if (is_reversed(axis)) std::swap(insets.first, insets.last);
  if (const css::LengthOrAuto& gap = gap_along(*item_.style, own_axis(item_, axis))) {
    const double room =
        tracks.is_sized() ? tracks.size_of(area_[axis]) - insets.first - insets.last : 0;
    insets.between = snap((gap->resolve(std::max(room, 0.0)) - tracks.gap()) / 2);
  }
  return insets;
}

InheritedAxis Subgrid::inherited(Axis axis) const {
  const GridAxis& tracks = parent_[axis];
  const GridSpan span = area_[axis];
  const Insets inset = insets(axis);
  const bool reversed = is_reversed(axis);
  InheritedAxis result{.names = tracks.names_within(span), .gap = tracks.gap() + 2 * inset.between};
  context_.spend_steps(span.size() + result.names.size());
  for (auto& [name, lines] : result.names) {
    for (int& line : lines) line = reversed ? span.size() - line : line;
  }
  for (int i = 0; i < span.size(); ++i) {
    const int track = reversed ? span.end - 1 - i : span.start + i;
    result.tracks.push_back(tracks.tracks()[track]);
    if (!tracks.is_sized()) continue;
    const double size = tracks.size_of({track, track + 1});
    double start = tracks.start_of({track, track + 1}) - tracks.start_of(span);
    if (reversed) start = tracks.size_of(span) - start - size;
    start -= inset.first;
    result.ranges.push_back(
        {start + inset.before(i), start + size - inset.after(i + 1, span.size())});
  }
  return result;
}

SharedTracks Subgrid::tracks() const {
  SubgridTracks tracks;
  for (const Axis axis : {Axis::Inline, Axis::Block}) {
    if (follows(item_, axis)) tracks.axes[own_axis(item_, axis)] = inherited(axis);
  }
  return {std::make_shared<const SubgridTracks>(std::move(tracks))};
}

// https://drafts.csswg.org/css-grid-2/#subgrid-item-contribution
std::vector<TrackDemand> Subgrid::demands(Axis axis) const {
  // Across the axis it has the room that its area leaves, if that is known yet.
  PerAxis<GridRoom> room;
  if (const Axis other = across(axis); parent_[other].is_sized()) {
    const double size =
        std::max(parent_[other].size_of(area_[other]) - extent(outer_edges(), other), 0.0);
    room[own_axis(item_, other)] = {size, size, size};
  }
  context_.spend_steps(unwrapped(item_).children.size() + 1);
  Grid grid(context_, unwrapped(item_), room, tracks());
  std::vector<TrackDemand> demands = grid.demands_for_parent(own_axis(item_, axis), room);

  // Its edges take room even where no item touches them.
  const GridSpan span = area_[axis];
  demands.push_back({{0, 1}});
  demands.push_back({{span.size() - 1, span.size()}});
  const Insets inset = insets(axis);
  const bool reversed = is_reversed(axis);
  for (TrackDemand& demand : demands) {
    const GridSpan own = demand.span;
    const double extra = inset.before(own.start) + inset.after(own.end, span.size());
    demand = {reversed ? GridSpan{span.end - own.end, span.end - own.start}
                       : GridSpan{span.start + own.start, span.start + own.end},
              demand.minimum + extra, demand.min_content + extra, demand.max_content + extra};
  }
  return demands;
}

}  // namespace askew::layout
