#include "layout/grid/explicit_grid.h"

#include <algorithm>
#include <cmath>

#include "base/limits.h"

namespace askew::layout {
namespace {

constexpr int kMaxTracks = static_cast<int>(limits::kGridTracks.value);

int count_of(const css::GridLine& span) { return std::clamp(span.number, 1, kMaxTracks); }

// What a track counts as when the repetitions are chosen.
double repeat_breadth(const css::TrackSize& track, double basis) {
  const auto fixed = [&](const css::TrackBreadth& breadth) {
    return breadth.kind == css::TrackBreadth::Kind::Length ? breadth.length.resolve(basis) : 0;
  };
  return std::max(fixed(track.min), fixed(track.max));
}

// https://drafts.csswg.org/css-grid-2/#auto-repeat
int count_repetitions(const css::TrackList& list, const css::LengthOrAuto& gutter,
                      const GridRoom& room) {
  if (list.repeated.tracks.empty()) return 0;
  const bool is_bounded = room.size || room.maximum;
  const double space = room.size.value_or(std::max(room.maximum.value_or(0), room.minimum));
  const double gap = gutter ? gutter->resolve(room.size.value_or(0)) : 0;

  double left_over = space + gap;
  for (const css::TrackRun* run : {&list.before, &list.after}) {
    for (const css::TrackSize& track : run->tracks) left_over -= repeat_breadth(track, space) + gap;
  }
  double step = 0;
  for (const css::TrackSize& track : list.repeated.tracks) {
    step += std::max(repeat_breadth(track, space), 1.0) + gap;
  }
  // Tracks such as 10% must fit ten times, whichever way their size was rounded.
  constexpr double kSlack = 1e-6;
  const double count =
      is_bounded ? std::floor(left_over / step + kSlack) : std::ceil(left_over / step - kSlack);
  const double most = kMaxTracks / static_cast<double>(list.repeated.tracks.size());
  return count > 1 ? static_cast<int>(std::max(std::min(count, most), 1.0)) : 1;
}

}  // namespace

const css::GridLine& start_line(const css::Style& item, Axis axis) {
  return axis == Axis::Inline ? item.grid_column_start : item.grid_row_start;
}

const css::GridLine& end_line(const css::Style& item, Axis axis) {
  return axis == Axis::Inline ? item.grid_column_end : item.grid_row_end;
}

ExplicitGrid::ExplicitGrid(const css::Style& container, Axis axis, const GridRoom& room)
    : axis_(axis) {
  const bool columns = axis == Axis::Inline;
  const auto& list = columns ? container.grid_template_columns : container.grid_template_rows;
  auto_tracks_ = columns ? container.grid_auto_columns : container.grid_auto_rows;
  if (auto_tracks_.empty()) auto_tracks_.emplace_back();

  // With no parent to take tracks from, `subgrid` is `none`.
  if (!list.is_subgrid) append(list.before);
  const int first_repeated = track_count_;
  for (int i = count_repetitions(list, gap_along(container, axis), room); i > 0; --i) {
    append(list.repeated);
  }
  if (list.auto_fit) auto_fit_ = {first_repeated, track_count_};
  if (!list.is_subgrid) append(list.after);
  name_area_lines(container.grid_template_areas);
  sort_names();
}

// https://drafts.csswg.org/css-grid-2/#subgrid-listing
ExplicitGrid::ExplicitGrid(const css::Style& container, Axis axis, int track_count,
                           LineNames inherited)
    : axis_(axis), auto_tracks_(1), names_(std::move(inherited)) {
  const auto& list =
      axis == Axis::Inline ? container.grid_template_columns : container.grid_template_rows;
  int line = 0;
  const auto name_lines = [&](const css::TrackRun& run) {
    for (const std::vector<std::string>& names : run.line_names) {
      if (line > track_count) return;
      for (const std::string& name : names) names_[name].push_back(line);
      ++line;
    }
  };
  name_lines(list.before);
  const int period = static_cast<int>(list.repeated.line_names.size());
  const int lines_to_fill = track_count + 1 - static_cast<int>(list.after.line_names.size());
  while (period > 0 && line + period <= lines_to_fill) name_lines(list.repeated);
  name_lines(list.after);
  name_area_lines(container.grid_template_areas);
  track_count_ = track_count;
  for (auto& [name, lines] : names_) {
    for (int& each : lines) each = std::min(each, track_count);
  }
  sort_names();
}

void ExplicitGrid::sort_names() {
  for (auto& [name, lines] : names_) {
    std::sort(lines.begin(), lines.end());
    lines.erase(std::unique(lines.begin(), lines.end()), lines.end());
  }
}

void ExplicitGrid::append(const css::TrackRun& run) {
  int line = track_count_;
  for (const std::vector<std::string>& names : run.line_names) {
    for (const std::string& name : names) names_[name].push_back(line);
    ++line;
  }
  tracks_.insert(tracks_.end(), run.tracks.begin(), run.tracks.end());
  track_count_ = static_cast<int>(tracks_.size());
}

void ExplicitGrid::name_area_lines(const css::GridAreas& areas) {
  const bool columns = axis_ == Axis::Inline;
  track_count_ = std::max(track_count_, columns ? areas.columns : areas.rows);
  for (const css::GridArea& area : areas.areas) {
    names_[area.name + "-start"].push_back(columns ? area.column_start : area.row_start);
    names_[area.name + "-end"].push_back(columns ? area.column_end : area.row_end);
  }
}

const css::TrackSize& ExplicitGrid::track_size(int track) const {
  const int listed = static_cast<int>(tracks_.size());
  if (track >= 0 && track < listed) return tracks_[track];
  const int period = static_cast<int>(auto_tracks_.size());
  const int step = track < 0 ? track : track - listed;
  return auto_tracks_[(step % period + period) % period];
}

const std::vector<int>& ExplicitGrid::lines_named(const std::string& name) const {
  static const std::vector<int> kNone;
  const auto found = names_.find(name);
  return found == names_.end() ? kNone : found->second;
}

// Where there are too few lines of a name, every implicit line counts as having it.
// https://drafts.csswg.org/css-grid-2/#line-placement
int ExplicitGrid::line_of(const css::GridLine& line, const char* area_suffix) const {
  const int number = std::clamp(line.number, -kMaxTracks, kMaxTracks);
  if (line.name.empty()) return number > 0 ? number - 1 : track_count_ + 1 + number;
  if (number == 0) {
    const std::vector<int>& edges = lines_named(line.name + area_suffix);
    if (!edges.empty()) return edges.front();
  }
  if (number >= 0) return line_after(-1, line);
  return line_before(track_count_ + 1, {true, -number, line.name});
}

int ExplicitGrid::line_after(int from, const css::GridLine& span) const {
  const int count = count_of(span);
  if (span.name.empty()) return from + count;
  const std::vector<int>& lines = lines_named(span.name);
  const auto next = std::upper_bound(lines.begin(), lines.end(), from);
  const int named = static_cast<int>(lines.end() - next);
  return count <= named ? next[count - 1] : std::max(from, track_count_) + count - named;
}

int ExplicitGrid::line_before(int from, const css::GridLine& span) const {
  const int count = count_of(span);
  if (span.name.empty()) return from - count;
  const std::vector<int>& lines = lines_named(span.name);
  const auto next = std::lower_bound(lines.begin(), lines.end(), from);
  const int named = static_cast<int>(next - lines.begin());
  return count <= named ? next[-count] : std::min(from, 0) - (count - named);
}

// https://drafts.csswg.org/css-grid-2/#grid-placement-errors
GridPosition ExplicitGrid::position_of(const css::Style& item) const {
  const css::GridLine& start = start_line(item, axis_);
  const css::GridLine& end = end_line(item, axis_);
  const bool has_start = !start.is_auto() && !start.span;
  const bool has_end = !end.is_auto() && !end.span;
  if (!has_start && !has_end) {
    const css::GridLine& span = start.span ? start : end;
    return {std::nullopt, span.name.empty() ? count_of(span) : 1};
  }
  int first = has_start ? line_of(start, "-start") : 0;
  const int last = has_end ? line_of(end, "-end") : line_after(first, end);
  if (!has_start) first = line_before(last, start);
  return {std::min(first, last), std::max(std::abs(last - first), 1)};
}

}  // namespace askew::layout
