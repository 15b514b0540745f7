#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "layout/align/axis.h"

namespace askew::layout {

// The tracks between two lines. Line 0 starts the explicit grid, so others may be negative.
struct GridSpan {
  int start = 0;
  int end = 1;

  int size() const { return end - start; }
};

// What grid-row or grid-column asks for.
struct GridPosition {
  std::optional<int> start;  // Nothing if it is left to auto-placement.
  int span = 1;
};

// The content-box room on one axis of a grid container, as far as it is known.
struct GridRoom {
  std::optional<double> size;
  double minimum = 0;
  std::optional<double> maximum;
};

using LineNames = std::map<std::string, std::vector<int>>;  // The lines of each name, in order.

// One axis of the explicit grid: its tracks, and the names of its lines.
class ExplicitGrid {
 public:
  ExplicitGrid(const css::Style& container, Axis axis, const GridRoom& room);
  // For a subgrid, whose lines also have the names that they have in its parent.
  ExplicitGrid(const css::Style& container, Axis axis, int track_count, LineNames inherited);

  int track_count() const { return track_count_; }
  // For any track, explicit or not.
  const css::TrackSize& track_size(int track) const;
  bool is_auto_fit(int track) const { return track >= auto_fit_.start && track < auto_fit_.end; }

  const LineNames& names() const { return names_; }
  GridPosition position_of(const css::Style& item) const;

 private:
  void append(const css::TrackRun& run);
  void sort_names();
  void name_area_lines(const css::GridAreas& areas);
  const std::vector<int>& lines_named(const std::string& name) const;
  int line_of(const css::GridLine& line, const char* area_suffix) const;
  int line_after(int from, const css::GridLine& span) const;
  int line_before(int from, const css::GridLine& span) const;

  Axis axis_;
  std::vector<css::TrackSize> tracks_;
  std::vector<css::TrackSize> auto_tracks_;
  int track_count_ = 0;  // Areas may add to `tracks_`.
  GridSpan auto_fit_{0, 0};
  LineNames names_;
};

const css::GridLine& start_line(const css::Style& item, Axis axis);
const css::GridLine& end_line(const css::Style& item, Axis axis);

}  // namespace askew::layout
