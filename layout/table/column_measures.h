#pragma once

#include <optional>
#include <vector>

#include "layout/table/table_model.h"

namespace askew::layout {

// The widest that percentages may make a table.
inline constexpr double kMaxTableInlineSize = 1'000'000;

// What a column, or one cell, asks for.
// https://drafts.csswg.org/css-tables-3/#computing-column-measures
struct ColumnMeasure {
  double min = 0;
  double max = 0;
  std::optional<double> percent;
  double beyond_percent = 0;    // In fixed layout, the border and padding that a percentage omits.
  bool is_constrained = false;  // Whether `max` comes from an inline size in pixels.
  // A column that has no inline size and starts no cell takes no room or spacing.
  bool is_used = false;

  double percent_inline_size(double table_inline_size) const;
};

std::vector<ColumnMeasure> measure_columns(const TableModel& table);

// The part of the table's inline size that is not the columns': its border, padding and spacing.
double undistributable_inline_size(const TableModel& table,
                                   const std::vector<ColumnMeasure>& columns);

// The border-box inline sizes of the grid, and the inline size at which every percentage can be
// met.
struct GridInlineSizes {
  IntrinsicSizes content;
  double for_percentages = 0;
};
GridInlineSizes grid_inline_sizes(const TableModel& table,
                                  const std::vector<ColumnMeasure>& columns);

}  // namespace askew::layout
