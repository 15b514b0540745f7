#pragma once

#include <optional>
#include <vector>

#include "layout/align/alignment.h"
#include "layout/grid/inherited_tracks.h"

namespace askew::layout {

// All the columns, or all the rows, of a grid. Spans count tracks from the first, whether that is
// explicit or implicit, and offsets are from the start edge of the content box.
class GridAxis {
 public:
  // `extent` and the spans `in_use` are in the lines of `explicit_grid`.
  GridAxis(const css::Style& container, Axis axis, ExplicitGrid explicit_grid, GridSpan extent,
           const std::vector<GridSpan>& in_use, const InheritedAxis* inherited);

  const AlignmentAxis& alignment() const { return alignment_; }
  const std::vector<GridTrack>& tracks() const { return tracks_; }
  double gap() const { return space_.gap; }
  bool is_sized() const { return !lines_.empty(); }
  // Whether a parent grid has sized the tracks, so that the items have no say.
  bool is_settled() const { return inherited_ && !inherited_->ranges.empty(); }
  // The names of the lines of `span`, which are counted from its start.
  LineNames names_within(GridSpan span) const;

  // Forgets the tracks' sizes, and resolves their sizing functions and the gap against `room`.
  void reset(const GridRoom& room, TrackSpace::Fit fit = TrackSpace::Fit::MaxContent);
  // Sizes the tracks and aligns them within the room.
  void size(std::vector<TrackDemand> demands);

  // Whether the tracks would come out differently if the room had a definite size.
  bool depends_on_room() const;
  bool has_content_sized_track(GridSpan span) const;
  // The size of `span` at its largest, if all its tracks have a fixed maximum.
  std::optional<double> fixed_maximum(GridSpan span) const;

  // These need size().
  double total() const;
  double start_of(GridSpan span) const { return lines_[span.start].after; }
  double size_of(GridSpan span) const;

  // The offsets of an out-of-flow box's containing block. Nothing stands for the padding edge.
  struct Bounds {
    std::optional<double> start;
    std::optional<double> end;
  };
  Bounds bounds_of(const css::Style& out_of_flow) const;

 private:
  // A line is as thick as its gutter.
  struct Line {
    double before = 0;
    double after = 0;
  };
  void place_lines();
  void take_inherited_lines();

  const css::Style& container_;
  AlignmentAxis alignment_;
  css::Alignment content_alignment_;
  ExplicitGrid explicit_grid_;
  GridSpan extent_;
  std::optional<InheritedAxis> inherited_;
  TrackSpace space_;
  std::vector<GridTrack> tracks_;
  std::vector<Line> lines_;
};

struct GridGeometry {
  GridAxis columns;
  GridAxis rows;

  GridAxis& operator[](Axis axis) { return axis == Axis::Inline ? columns : rows; }
  const GridAxis& operator[](Axis axis) const { return axis == Axis::Inline ? columns : rows; }
};

}  // namespace askew::layout
