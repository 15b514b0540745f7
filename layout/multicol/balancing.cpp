#include "layout/multicol/balancing.h"

#include <algorithm>
#include <queue>

#include "base/limits.h"
#include "layout/sizing.h"

namespace askew::layout {
namespace {

// So that every column takes something. https://drafts.csswg.org/css-break-3/#breaking-rules
constexpr double kLeastColumnSize = 1;

void add_to_report(ColumnReport& row, const ColumnReport& column) {
  row.extent = std::max(row.extent, column.extent);
  row.shortage = std::min(row.shortage, column.shortage);
  row.tallest_unbreakable = std::max(row.tallest_unbreakable, column.tallest_unbreakable);
  row.appeal = std::min(row.appeal, column.appeal);
  row.has_forced_break = row.has_forced_break || column.has_forced_break;
  row.overflows = row.overflows || column.overflows;
  row.spanner = column.has_parallel_rest ? nullptr : column.spanner;
}

ColumnRow cut_row(BreakPlans& plans, const RowRequest& request, double block_size,
                  std::size_t most_columns) {
  ColumnRow row{.block_size = block_size, .rest = request.from.content};
  do {
    const bool is_last_allowed = row.columns.size() + 1 == limits::kColumns.value;
    ColumnCutter cutter(plans, is_last_allowed ? kEndless : std::max(block_size, kLeastColumnSize),
                        request.from.passed_spanner);
    const BoxPiece piece = cutter.cut_apart(request.flow, row.rest.get(), 0);
    row.columns.push_back(piece.laid_out);
    row.extents.push_back(cutter.report().extent);
    row.rest = piece.rest;
    add_to_report(row.report, cutter.report());
  } while (!row.is_complete() && row.columns.size() < most_columns);
  return row;
}

ColumnRow cut_whole_row(BreakPlans& plans, const RowRequest& request, double block_size) {
  return cut_row(
      plans, request, block_size,
      request.overflow == RowOverflow::MoreColumns ? limits::kColumns.value : request.count);
}

// The block size at which the runs between forced breaks would share `count` columns, if they could
// be cut anywhere.
double evenly_shared(const std::vector<double>& runs, std::size_t count) {
  struct Run {
    double size;
    double columns;
    double per_column() const { return size / columns; }
    bool operator<(const Run& other) const { return per_column() < other.per_column(); }
  };
  std::priority_queue<Run> tallest_first;
  for (std::size_t i = 0; i < std::min(runs.size(), count); ++i) tallest_first.push({runs[i], 1});
  for (std::size_t used = runs.size(); used < count; ++used) {
    const Run tallest = tallest_first.top();
    tallest_first.pop();
    tallest_first.push({tallest.size, tallest.columns + 1});
  }
  return snap_up(tallest_first.top().per_column());
}

// Starts from an even share, and grows by the least that lets some column take more, until all the
// content fits with no bad break.
ColumnRow balanced_row(BreakPlans& plans, const RowRequest& request, const ColumnRow& uncut) {
  plans.context().spend_steps(request.count);
  double size =
      std::max(evenly_shared(uncut.extents, request.count), uncut.report.tallest_unbreakable);
  const bool breaks_are_all_forced = uncut.columns.size() >= request.count;
  while (size < request.most && !breaks_are_all_forced) {
    ColumnRow row = cut_row(plans, request, size, request.count);
    if (row.is_complete() && row.report.appeal == Appeal::Perfect) return row;
    if (row.report.shortage == kEndless) break;
    size = snap_up(size + row.report.shortage);
  }
  return cut_whole_row(plans, request, std::min(size, request.most));
}

}  // namespace

ColumnRow fill_row(BreakPlans& plans, const RowRequest& request) {
  // Only the last row of several is balanced, so the others need not measure all that is left.
  const bool has_spanners = plans.of(*request.flow).last_spanner != nullptr;
  if (request.most != kEndless && !has_spanners &&
      (request.overflow != RowOverflow::MoreColumns || !request.wants_balance)) {
    ColumnRow full = cut_whole_row(plans, request, request.most);
    const bool may_be_shorter = full.is_complete() || (request.overflow == RowOverflow::NextRow &&
                                                       full.report.has_forced_break);
    if (!may_be_shorter || !request.wants_balance) return full;
  }
  const ColumnRow uncut = cut_whole_row(plans, request, kEndless);
  ColumnRow row =
      request.wants_balance || uncut.report.spanner
          ? balanced_row(plans, request, uncut)
          : cut_whole_row(plans, request,
                          request.most == kEndless ? uncut.report.extent : request.most);
  row.report.tallest_unbreakable = uncut.report.tallest_unbreakable;
  return row;
}

}  // namespace askew::layout
