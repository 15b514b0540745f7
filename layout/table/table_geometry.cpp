#include "layout/table/table_geometry.h"

#include <algorithm>

#include "layout/sizing.h"
#include "layout/table/column_widths.h"

namespace askew::layout {
namespace {

using Track = TableTracks::Track;

bool is_collapsed(const Box& box) { return box.style->visibility == css::Visibility::Collapse; }

std::vector<Track> column_tracks(const TableModel& table,
                                 const std::vector<ColumnMeasure>& measures, double inline_size) {
  const double total = std::max(inline_size - undistributable_inline_size(table, measures), 0.0);
  const std::vector<double> inline_sizes =
      table.has_fixed_layout ? fixed_inline_sizes(measures, total)
                             : automatic_inline_sizes(measures, total, Excess::ToAny);
  std::vector<Track> tracks;
  for (std::size_t i = 0; i < inline_sizes.size(); ++i) {
    tracks.push_back({inline_sizes[i], measures[i].is_used});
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

TableTracks::TableTracks(const std::vector<Track>& tracks, double spacing) : spacing_(spacing) {
  std::vector<double> sizes;
  for (const Track& track : tracks) {
    if (track.is_shown) sizes.push_back(track.size);
    shown_before_.push_back(static_cast<int>(sizes.size()));
  }
  std::vector<double> offsets{snap(spacing)};
  for (const double size : sizes) {
    offsets.push_back(snap(offsets.back() + snap(size) + snap(spacing)));
  }
  starts_.clear();
  for (const int shown : shown_before_) starts_.push_back(offsets[shown]);
}

double TableTracks::size_of(TableRange range) const {
  return std::max(starts_[range.end] - starts_[range.start] - spacing_, 0.0);
}

TableGeometry::TableGeometry(const TableModel& table, const std::vector<ColumnMeasure>& measures,
                             double inline_size, double block_size)
    : table(table) {
  // Collapsed rows and columns are sized with the rest, and only then taken out.
  const std::vector<Track> sized_columns = column_tracks(table, measures, inline_size);
  const TableTracks all_columns(sized_columns, table.spacing.inline_size);
  columns = {without_collapsed_columns(table, sized_columns), table.spacing.inline_size};
  size.inline_size = inline_size - (all_columns.total() - columns.total());

  cells.reserve(table.cells.size());
  for (const TableStructure::Cell& cell : table.cells) {
    cells.emplace_back(table, cell, all_columns.size_of(cell.columns),
                       all_columns.size_of({0, table.column_count}));
  }

  RowBlockSizes block_sizes(table, cells);
  block_sizes.fill(block_size - table.edges().block_sum());
  std::vector<Track> tracks;
  double collapsed_block_size = 0;
  for (const auto& group : table.row_groups) {
    for (int i = group.rows.start; i < group.rows.end; ++i) {
      const bool is_shown = !is_collapsed(*group.box) && !is_collapsed(*table.rows[i].box);
      tracks.push_back({block_sizes.row(i).block_size, is_shown});
      row_baselines.push_back(block_sizes.row(i).baseline());
      if (!is_shown) {
        collapsed_block_size += block_sizes.row(i).block_size + table.spacing.block_size;
      }
    }
  }
  rows = {tracks, table.spacing.block_size};
  size.block_size =
      std::max(rows.total() + table.edges().block_sum(), block_size - collapsed_block_size);
}

double TableGeometry::row_start(int row) const {
  return table.edges().block_start + rows.start_of({row, row});
}

double TableGeometry::column_start(int column) const {
  const double offset = columns.start_of({column, column});
  return is_rtl(table.style()) ? size.inline_size - table.edges().line_right - offset
                               : table.edges().line_left + offset;
}

LogicalRect TableGeometry::area(TableRange in_rows, TableRange in_columns) const {
  const double inline_size = columns.size_of(in_columns);
  const double start = column_start(in_columns.start);
  return {is_rtl(table.style()) ? start - inline_size : start, row_start(in_rows.start),
          inline_size, rows.size_of(in_rows)};
}

LogicalRect TableGeometry::row_area(TableRange in_rows) const {
  const TableRange all{0, table.column_count};
  if (columns.shows(all)) return area(in_rows, all);
  return {table.edges().line_left, row_start(in_rows.start),
          size.inline_size - table.edges().inline_sum(), rows.size_of(in_rows)};
}

}  // namespace askew::layout
