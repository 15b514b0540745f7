#pragma once

#include <vector>

#include "layout/table/column_measures.h"
#include "layout/table/row_heights.h"

namespace askew::layout {

// The columns or the rows of a table, set one after another.
class TableTracks {
 public:
  struct Track {
    double size = 0;
    bool is_shown = true;  // One that is not takes neither room nor spacing.
  };

  TableTracks() = default;
  TableTracks(const std::vector<Track>& tracks, double spacing);

  // Offsets are from the start of the table's content box. A range that shows nothing has no size.
  double start_of(TableRange range) const { return starts_[range.start]; }
  double size_of(TableRange range) const;
  bool shows(TableRange range) const {
    return shown_before_[range.end] > shown_before_[range.start];
  }
  double total() const { return shown_before_.back() > 0 ? starts_.back() : 0; }

 private:
  double spacing_ = 0;
  std::vector<double> starts_{0};  // With one more at the end, where a further track would start.
  std::vector<int> shown_before_{0};
};

// Where everything in a table is, from the top left of its border box.
struct TableGeometry {
  // Lays the table out at a border-box `inline_size` that its columns fit in, and at least
  // `block_size`.
  TableGeometry(const TableModel& table, const std::vector<ColumnMeasure>& measures,
                double inline_size, double block_size);

  LogicalRect area(TableRange in_rows, TableRange in_columns) const;
  // Across all the columns, or the table's content box if it has none.
  LogicalRect row_area(TableRange in_rows) const;
  double row_start(int row) const;
  double column_start(int column) const;  // The right edge in a right-to-left table.

  const TableModel& table;
  LogicalSize size;
  TableTracks columns;
  TableTracks rows;
  std::vector<MeasuredCell> cells;
  std::vector<double> row_baselines;  // From the top of each row.
};

}  // namespace askew::layout
