#include "layout/grid/grid_axis.h"

#include <algorithm>

#include "layout/sizing.h"

namespace askew::layout {

GridAxis::GridAxis(const css::Style& container, Axis axis, ExplicitGrid explicit_grid,
                   GridSpan extent, const std::vector<GridSpan>& in_use,
                   const InheritedAxis* inherited)
    : container_(container),
      alignment_(axis, container),
      content_alignment_(axis == Axis::Inline ? container.justify_content
                                              : container.align_content),
      explicit_grid_(std::move(explicit_grid)),
      extent_(extent),
      tracks_(extent.size()) {
  if (inherited) inherited_ = *inherited;
  for (int track = extent.start; track < extent.end; ++track) {
    tracks_[track - extent.start].collapsed = explicit_grid_.is_auto_fit(track);
  }
  for (const GridSpan span : in_use) {
    for (int track = span.start; track < span.end; ++track) {
      tracks_[track - extent.start].collapsed = false;
    }
  }
}

void GridAxis::reset(const GridRoom& room, TrackSpace::Fit fit) {
  const css::LengthOrAuto& gap = gap_along(container_, alignment_.axis());
  space_ = {room, gap ? snap(gap->resolve(room.size.value_or(0))) : 0,
            is_stretch_or_normal(content_alignment_.value), fit};
  lines_.clear();
  if (inherited_) {
    space_.gap = inherited_->gap;
    tracks_ = inherited_->tracks;
    return;
  }
  int index = extent_.start;
  for (GridTrack& track : tracks_) {
    track = track.collapsed ? GridTrack::collapsed_track()
                            : GridTrack::from(explicit_grid_.track_size(index), room.size);
    ++index;
  }
}

void GridAxis::size(std::vector<TrackDemand> demands) {
  if (is_settled()) return take_inherited_lines();
  size_tracks(tracks_, std::move(demands), space_);
  place_lines();
}

void GridAxis::take_inherited_lines() {
  double end = 0;
  for (std::size_t i = 0; i < tracks_.size(); ++i) {
    const InheritedAxis::Range range = inherited_->ranges[i];
    tracks_[i].size = std::max(range.end - range.start, 0.0);
    lines_.push_back({end, range.start});
    end = range.end;
  }
  lines_.push_back({end, end});
}

LineNames GridAxis::names_within(GridSpan span) const {
  const int first = span.start + extent_.start;
  LineNames names;
  for (const auto& [name, lines] : explicit_grid_.names()) {
    const auto end = std::ranges::upper_bound(lines, first + span.size());
    for (auto line = std::ranges::lower_bound(lines, first); line != end; ++line) {
      names[name].push_back(*line - first);
    }
  }
  // An area that the span only overlaps is cut down to it.
  const bool columns = alignment_.axis() == Axis::Inline;
  for (const css::GridArea& area : container_.grid_template_areas.areas) {
    const int start = (columns ? area.column_start : area.row_start) - first;
    const int end = (columns ? area.column_end : area.row_end) - first;
    if (start >= span.size() || end <= 0) continue;
    if (start < 0) names[area.name + "-start"].push_back(0);
    if (end > span.size()) names[area.name + "-end"].push_back(span.size());
  }
  return names;
}

// https://drafts.csswg.org/css-grid-2/#grid-align
void GridAxis::place_lines() {
  const auto count = std::count_if(tracks_.begin(), tracks_.end(),
                                   [](const GridTrack& track) { return !track.collapsed; });
  const double room = space_.room.size.value_or(std::max(total(), space_.room.minimum));
  const double bounded_room =
      space_.room.size
          ? room
          : std::max(space_.room.minimum, std::min(room, space_.room.maximum.value_or(kUnbounded)));
  const Distribution distribution =
      alignment_.distribute(content_alignment_, bounded_room - total(), count);

  lines_.clear();
  double offset = distribution.before;
  double gutter = 0;
  for (const GridTrack& track : tracks_) {
    lines_.push_back({snap(offset), snap(offset + gutter)});
    if (track.collapsed) continue;
    offset += gutter + track.size;
    gutter = space_.gap + distribution.between;
  }
  lines_.push_back({snap(offset), snap(offset)});
}

bool GridAxis::depends_on_room() const {
  if (inherited_) return false;
  const css::LengthOrAuto& gap = gap_along(container_, alignment_.axis());
  if (gap && gap->has_percentage()) return true;
  for (int index = extent_.start; index < extent_.end; ++index) {
    const css::TrackSize& size = explicit_grid_.track_size(index);
    if (size.max.kind == css::TrackBreadth::Kind::Fraction || size.min.length.has_percentage() ||
        size.max.length.has_percentage()) {
      return true;
    }
  }
  return false;
}

bool GridAxis::has_content_sized_track(GridSpan span) const {
  return std::any_of(tracks_.begin() + span.start, tracks_.begin() + span.end,
                     [&](const GridTrack& track) {
                       return track.min.is_intrinsic() || track.max.is_intrinsic() ||
                              (track.max.is_flexible() && !space_.room.size);
                     });
}

std::optional<double> GridAxis::fixed_maximum(GridSpan span) const {
  double size = -space_.gap;
  for (int i = span.start; i < span.end; ++i) {
    const GridTrack& track = tracks_[i];
    if (!track.max.is_fixed()) return std::nullopt;
    size += std::max(track.max.amount, track.min.is_fixed() ? track.min.amount : 0) + space_.gap;
  }
  return snap(size);
}

double GridAxis::total() const { return snap(total_size(tracks_, space_.gap)); }

double GridAxis::size_of(GridSpan span) const {
  return std::max(lines_[span.end].before - start_of(span), 0.0);
}

// https://drafts.csswg.org/css-grid-2/#abspos-items
GridAxis::Bounds GridAxis::bounds_of(const css::Style& out_of_flow) const {
  const GridPosition position = explicit_grid_.position_of(out_of_flow);
  if (!position.start) return {};
  const auto line_at = [&](int line, const css::GridLine& written) -> const Line* {
    const bool exists = line >= extent_.start && line <= extent_.end;
    return exists && !written.is_auto() ? &lines_[line - extent_.start] : nullptr;
  };
  const Axis axis = alignment_.axis();
  Bounds bounds;
  if (const Line* line = line_at(*position.start, start_line(out_of_flow, axis))) {
    bounds.start = line->after;
  }
  if (const Line* line = line_at(*position.start + position.span, end_line(out_of_flow, axis))) {
    bounds.end = line->before;
  }
  return bounds;
}

LogicalRect grid_area_of(const LaidOut& grid, const css::Style& descendant) {
  const LogicalRect padding_box = grid.box.inset(grid.border);
  if (!grid.grid) return padding_box;
  const LogicalRect content_box = grid.content_box();
  const auto range = [&](Axis axis) {
    const GridAxis& tracks = (*grid.grid)[axis];
    const LogicalEdges& padding = grid.padding;
    const double room = extent(content_box.size(), axis);
    const GridAxis::Bounds bounds = tracks.bounds_of(descendant);
    const double start = bounds.start.value_or(-padding[tracks.alignment().start_side()]);
    const double end = bounds.end.value_or(room + padding[tracks.alignment().end_side()]);
    const double size = std::max(end - start, 0.0);
    return std::pair(tracks.alignment().to_physical(start, size, room), size);
  };
  const auto [x, inline_size] = range(Axis::Inline);
  const auto [y, block_size] = range(Axis::Block);
  return LogicalRect{x, y, inline_size, block_size}.moved(content_box.origin());
}

}  // namespace askew::layout
