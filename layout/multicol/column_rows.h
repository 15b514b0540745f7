#pragma once

#include "layout/multicol/balancing.h"

namespace askew::layout {

struct ColumnSource {
  std::shared_ptr<const LaidOut> flow;  // All the content, as one column.
  std::unordered_map<const Box*, Placed> spanners;
  std::size_t count = 1;
  double width = 0;
  double gap = 0;
  double pitch = 0;  // From one column to the next, with no rounding.
  // The limits on the container's content box.
  double least = 0;
  double most = kEndless;
  std::optional<double> row_size;  // From `column-height`.
  double row_gap = 0;
  bool wraps = false;  // Whether more columns make a new row, rather than overflow.
  double tallest_unbreakable = 0;
};

// The column that a nested multi-column container is being cut for.
struct OuterColumn {
  ColumnCutter& cutter;
  BreakingFlow& flow;
  double top = 0;  // Where the container starts in it.
};

// Stacks a multi-column container's rows of columns and its spanners: all of them, or as many as
// fit in an outer column.
class ColumnRows {
 public:
  ColumnRows(BreakPlans& plans, const LaidOut& container, const BreakToken* from,
             std::optional<OuterColumn> outer);

  double natural_block_size() const;
  double tallest_unbreakable() const { return tallest_unbreakable_; }
  LaidOut take_result(double block_size, const BreakToken* rest = nullptr);
  BoxPiece take_piece();  // For the outer column.

 private:
  void place_spanner();
  void place_row();
  void add_columns(const ColumnRow& row, double y);
  void add(Placed child);
  double row_start_at_or_after(double y) const;
  double room_in_row(double y) const;
  double outer_space() const;
  bool can_move_on(double y) const { return outer_ && outer_->top + y > 0; }

  BreakPlans& plans_;
  const LaidOut& container_;
  const ColumnSource& source_;
  const BreakToken* from_;
  std::optional<OuterColumn> outer_;
  LogicalEdges edges_;

  ColumnProgress progress_;
  double end_ = 0;     // Of the last row or spanner.
  double margin_ = 0;  // After the last spanner.
  double tallest_unbreakable_ = 0;
  std::vector<Placed> children_;
  std::vector<LogicalRect> rules_;
  std::size_t rules_before_last_row_ = 0;
  std::optional<double> first_baseline_;
  std::optional<double> last_baseline_;
  std::optional<Appeal> broken_;  // Set if the rest goes in the next outer column.
};

}  // namespace askew::layout
