#include "layout/table/table_geometry.h"

#include <algorithm>

#include "layout/sizing.h"
#include "layout/table/column_widths.h"

namespace askew::layout {
namespace {

using Track = TableTracks::Track;

bool is_collapsed(const Box& box) { return box.style->visibility == css::Visibility::Collapse; }

std::vector<Track> column_tracks(const TableModel& table,
                                 const std::vector<ColumnMeasure>& measures, double width) {
  const double total = std::max(width - undistributable_width(table, measures), 0.0);
  const std::vector<double> widths =
      table.has_fixed_layout ? fixed_widths(table.hosted, measures, total)
                             : automatic_widths(table.hosted, measures, total, Excess::ToAny);
  std::vector<Track> tracks;
  for (std::size_t i = 0; i < widths.size(); ++i) {
    tracks.push_back({widths[i], measures[i].is_used});
  }
  return tracks;
}

// https://drafts.csswg.org/css2/#dynamic-effects
std::vector<Track> without_collapsed_columns(const TableModel& table, std::vector<Track> tracks) {
  const auto hide_if_collapsed = [&](const Box& box, TableRange range) {
    for (int i = range.start; i < range.end && is_collapsed(box); ++i) tracks[i].is_shown = false;
  };
  for (const auto& group : table.column_groups) {
    hide_if_collapsed(*group.box, group.columns);
    for (const auto& column : group.children) hide_if_collapsed(*column.box, column.columns);
  }
  return tracks;
}

}  // namespace

TableTracks::TableTracks(const HostedGrid& hosted, const std::vector<Track>& tracks, double spacing)
    : spacing_(spacing) {
  std::vector<double> sizes;
  for (const Track& track : tracks) {
    if (track.is_shown) sizes.push_back(track.size);
    shown_before_.push_back(static_cast<int>(sizes.size()));
  }
  sizes.push_back(0);
  const std::vector<double> offsets = hosted.offsets(sizes, spacing);
  starts_.clear();
  for (const int shown : shown_before_) starts_.push_back(offsets[shown]);
}

double TableTracks::size_of(TableRange range) const {
  return std::max(starts_[range.end] - starts_[range.start] - spacing_, 0.0);
}

TableGeometry::TableGeometry(const TableModel& table, const std::vector<ColumnMeasure>& measures,
                             double width, double height)
    : table(table) {
  // Collapsed rows and columns are sized with the rest, and only then taken out.
  const std::vector<Track> widths = column_tracks(table, measures, width);
  const TableTracks all_columns(table.hosted, widths, table.spacing.width);
  columns = {table.hosted, without_collapsed_columns(table, widths), table.spacing.width};
  size.width = width - (all_columns.total() - columns.total());

  cells.reserve(table.cells.size());
  for (const TableStructure::Cell& cell : table.cells) {
    cells.emplace_back(table, cell, all_columns.size_of(cell.columns),
                       all_columns.size_of({0, table.column_count}));
  }

  RowHeights heights(table, cells);
  heights.fill(height - table.edges().vertical());
  std::vector<Track> tracks;
  double collapsed_height = 0;
  for (const auto& group : table.row_groups) {
    for (int i = group.rows.start; i < group.rows.end; ++i) {
      const bool is_shown = !is_collapsed(*group.box) && !is_collapsed(*table.rows[i].box);
      tracks.push_back({heights.row(i).height, is_shown});
      row_baselines.push_back(heights.row(i).baseline());
      if (!is_shown) collapsed_height += heights.row(i).height + table.spacing.height;
    }
  }
  rows = {table.hosted, tracks, table.spacing.height};
  size.height = std::max(rows.total() + table.edges().vertical(), height - collapsed_height);
}

double TableGeometry::row_top(int row) const {
  return table.edges().top + rows.start_of({row, row});
}

double TableGeometry::column_start(int column) const {
  const double offset = columns.start_of({column, column});
  return is_rtl(table.style()) ? size.width - table.edges().right - offset
                               : table.edges().left + offset;
}

Rect TableGeometry::area(TableRange in_rows, TableRange in_columns) const {
  const double width = columns.size_of(in_columns);
  const double start = column_start(in_columns.start);
  return {is_rtl(table.style()) ? start - width : start, row_top(in_rows.start), width,
          rows.size_of(in_rows)};
}

Rect TableGeometry::row_area(TableRange in_rows) const {
  const TableRange all{0, table.column_count};
  if (columns.shows(all)) return area(in_rows, all);
  return {table.edges().left, row_top(in_rows.start), size.width - table.edges().horizontal(),
          rows.size_of(in_rows)};
}

}  // namespace askew::layout
