#include "layout/grid/auto_placement.h"

#include <algorithm>
#include <array>
#include <map>

// This file speaks of rows and columns as for `grid-auto-flow: row`. For `column` they swap.
namespace askew::layout {
namespace {

struct Cell {
  int row = 0;
  int column = 0;
};

// The cells that are taken, as runs of columns in each row.
class Occupancy {
 public:
  explicit Occupancy(int first_row) : first_row_(first_row) {}

  void take(GridSpan rows, GridSpan columns) {
    rows_.resize(std::max<std::size_t>(rows_.size(), rows.end - first_row_));
    for (int row = rows.start; row < rows.end; ++row) merge(rows_[row - first_row_], columns);
  }

  // The first column at or after `columns.start` from which an area of this size is free.
  int first_free_column(GridSpan rows, GridSpan columns) const {
    const int end = std::min(rows.end, first_row_ + static_cast<int>(rows_.size()));
    int row = rows.start;
    while (row < end) {
      const Runs& runs = rows_[row - first_row_];
      const auto run = std::partition_point(runs.begin(), runs.end(),
                                            [&](GridSpan r) { return r.end <= columns.start; });
      if (run == runs.end() || run->start >= columns.end) {
        ++row;
      } else {
        columns = {run->end, run->end + columns.size()};
        row = rows.start;
      }
    }
    return columns.start;
  }

 private:
  using Runs = std::vector<GridSpan>;  // Sorted, and apart from each other.

  static void merge(Runs& runs, GridSpan added) {
    const auto first = std::partition_point(runs.begin(), runs.end(),
                                            [&](GridSpan run) { return run.end < added.start; });
    auto last = first;
    for (; last != runs.end() && last->start <= added.end; ++last) {
      added = {std::min(added.start, last->start), std::max(added.end, last->end)};
    }
    runs.insert(runs.erase(first, last), added);
  }

  int first_row_;
  std::vector<Runs> rows_;
};

GridSpan span_from(int start, const GridPosition& position) {
  return {start, start + position.span};
}

// The explicit grid, grown to hold every definite position and the widest span.
GridSpan initial_extent(const std::vector<PerAxis<GridPosition>>& items, Axis axis, int tracks) {
  GridSpan extent{0, tracks};
  for (const auto& item : items) {
    extent.start = std::min(extent.start, item[axis].start.value_or(0));
  }
  for (const auto& item : items) {
    extent.end = std::max(extent.end, item[axis].start.value_or(extent.start) + item[axis].span);
  }
  return extent;
}

// https://drafts.csswg.org/css-grid-2/#auto-placement-algo
class AutoPlacement {
 public:
  AutoPlacement(const std::vector<PerAxis<GridPosition>>& items, PerAxis<int> tracks,
                css::GridFlow flow)
      : items_(items),
        dense_(flow.dense),
        row_axis_(flow.column ? Axis::Inline : Axis::Block),
        column_axis_(across(row_axis_)),
        rows_(initial_extent(items, row_axis_, tracks[row_axis_])),
        columns_(initial_extent(items, column_axis_, tracks[column_axis_])),
        taken_(rows_.start),
        areas_(items.size()) {}

  GridPlacement run() && {
    place_definite();
    place_locked_to_rows();
    place_the_rest();
    GridPlacement placement{{}, std::move(areas_)};
    placement.extent[row_axis_] = rows_;
    placement.extent[column_axis_] = columns_;
    return placement;
  }

 private:
  const GridPosition& row_of(std::size_t item) const { return items_[item][row_axis_]; }
  const GridPosition& column_of(std::size_t item) const { return items_[item][column_axis_]; }

  void put(std::size_t item, Cell cell) {
    const GridSpan rows = span_from(cell.row, row_of(item));
    const GridSpan columns = span_from(cell.column, column_of(item));
    areas_[item][row_axis_] = rows;
    areas_[item][column_axis_] = columns;
    rows_.end = std::max(rows_.end, rows.end);
    columns_.end = std::max(columns_.end, columns.end);
    taken_.take(rows, columns);
  }

  int first_free_column(std::size_t item, Cell from) const {
    return taken_.first_free_column(span_from(from.row, row_of(item)),
                                    span_from(from.column, column_of(item)));
  }

  // 1. Position anything that is not auto-positioned.
  void place_definite() {
    for (std::size_t i = 0; i < items_.size(); ++i) {
      if (row_of(i).start && column_of(i).start) put(i, {*row_of(i).start, *column_of(i).start});
    }
  }

  // 2. Process the items locked to a given row.
  void place_locked_to_rows() {
    std::map<int, int> next_column;
    for (std::size_t i = 0; i < items_.size(); ++i) {
      if (!row_of(i).start || column_of(i).start) continue;
      const int row = *row_of(i).start;
      int& next = next_column.try_emplace(row, columns_.start).first->second;
      const int column = first_free_column(i, {row, next});
      put(i, {row, column});
      if (!dense_) next = column + column_of(i).span;
    }
  }

  // 4. Position the remaining grid items.
  void place_the_rest() {
    const Cell origin{rows_.start, columns_.start};
    Cell sparse_cursor = origin;
    // Cells only fill up, so a dense search can go on from where the last of its kind ended.
    std::map<std::array<int, 3>, Cell> dense_cursors;
    for (std::size_t i = 0; i < items_.size(); ++i) {
      if (row_of(i).start) continue;
      const std::array kind{row_of(i).span, column_of(i).span,
                            column_of(i).start.value_or(columns_.end)};
      Cell& cursor = dense_ ? dense_cursors.try_emplace(kind, origin).first->second : sparse_cursor;
      cursor = column_of(i).start ? search_column(i, cursor) : search_grid(i, cursor);
      put(i, cursor);
      if (!dense_) cursor.column += column_of(i).span;
    }
  }

  Cell search_column(std::size_t item, Cell cursor) const {
    const int column = *column_of(item).start;
    Cell cell{column < cursor.column ? cursor.row + 1 : cursor.row, column};
    while (first_free_column(item, cell) != column) ++cell.row;
    return cell;
  }

  Cell search_grid(std::size_t item, Cell cursor) const {
    for (;; cursor = {cursor.row + 1, columns_.start}) {
      const int column = first_free_column(item, cursor);
      if (column + column_of(item).span <= columns_.end) return {cursor.row, column};
    }
  }

  const std::vector<PerAxis<GridPosition>>& items_;
  bool dense_;
  Axis row_axis_;
  Axis column_axis_;
  GridSpan rows_;
  GridSpan columns_;
  Occupancy taken_;
  std::vector<GridArea> areas_;
};

}  // namespace

GridPlacement place_grid_items(const std::vector<PerAxis<GridPosition>>& items,
                               PerAxis<int> explicit_tracks, css::GridFlow flow) {
  return AutoPlacement(items, explicit_tracks, flow).run();
}

}  // namespace askew::layout
