#pragma once

#include "layout/multicol/column_cutter.h"

// Fills one row of columns. https://drafts.csswg.org/css-multicol-1/#filling-columns
namespace askew::layout {

// Where the content goes that a row's own number of columns cannot hold.
enum class RowOverflow : std::uint8_t { MoreColumns, NextRow, OuterColumn };

struct RowRequest {
  std::shared_ptr<const LaidOut> flow;
  ColumnProgress from;
  std::size_t count = 1;
  double most = kEndless;  // The block size that columns cannot pass.
  bool wants_balance = true;
  RowOverflow overflow = RowOverflow::MoreColumns;
};

struct ColumnRow {
  std::vector<std::shared_ptr<const LaidOut>> columns;
  std::vector<double> extents;  // How far the content reaches in each.
  double block_size = 0;
  SharedToken rest;
  ColumnReport report;  // Of all its columns. It has a spanner only if nothing is left before that.

  bool is_complete() const { return !rest || report.spanner; }
};

ColumnRow fill_row(BreakPlans& plans, const RowRequest& request);

}  // namespace askew::layout
