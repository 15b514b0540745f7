#pragma once

#include <optional>
#include <vector>

#include "layout/table/cell.h"

namespace askew::layout {

// The block size that a row or a row group has so far, and what its style asks for.
struct BlockSizeMeasure {
  double block_size = 0;
  std::optional<double> percent;
  bool is_constrained = false;
};

struct RowMeasure : BlockSizeMeasure {
  bool starts_span = false;
  std::optional<double> cell_baseline;
  std::optional<double> below_content;  // The least bottom border and padding among its cells.

  double baseline() const;
};

// The block sizes of a table's rows and row groups.
// https://drafts.csswg.org/css-tables-3/#height-distribution
class RowBlockSizes {
 public:
  // Makes them just tall enough. `cells` runs parallel to the table's.
  RowBlockSizes(const TableModel& table, const std::vector<MeasuredCell>& cells);

  // Grows them until, with the spacing, they fill `block_size`.
  void fill(double block_size);

  const RowMeasure& row(int index) const { return rows_[index]; }

 private:
  void measure_row(int index, const std::vector<MeasuredCell>& cells);
  void fit_spanning_cells(const std::vector<MeasuredCell>& cells);
  void measure_group(const TableStructure::RowGroup& group);
  double block_size_of(TableRange rows) const;
  void grow_for_cell(TableRange rows, double block_size);
  void grow_group(TableRange rows, double block_size);

  const TableModel& table_;
  std::vector<RowMeasure> rows_;
  std::vector<BlockSizeMeasure> groups_;
};

}  // namespace askew::layout
