#pragma once

#include "layout/multicol/column_cutter.h"

namespace askew::layout {

// Makes one piece of one box. Each y is from the start of that piece.
class BoxCutter {
 public:
  // `from` is null for the first piece.
  BoxCutter(ColumnCutter& column, const LaidOut& box, const BreakToken* from, double top,
            BreakingFlow& flow);

  BoxPiece cut() &&;

 private:
  using Child = BreakToken::Child;

  void place_parallel(const Child& child);
  void place_unit(const BreakUnit& unit);
  bool breaks_before(const BreakUnit& unit, double y);
  Appeal appeal_before(const BreakUnit& unit, css::BreakRule rule) const;
  void break_before(const BreakUnit& unit, double margin, Appeal appeal);
  void place_line(const BreakUnit& unit);
  void place_float(const BreakUnit& unit);
  void place_boxes(const BreakUnit& unit, const std::vector<Child>& members);
  void meet_spanner(const BreakUnit& unit);
  void add(std::size_t index, double y, const BoxPiece& piece);
  void keep_parallel(Child child);
  void note_baselines(std::optional<double> first, std::optional<double> last);

  double block_size_when_broken();
  double block_size_after_content();
  double slice(double wanted);
  double remaining() const;
  double solid_end() const;  // Of what cannot be cut off: its content, floats and start edge.

  ColumnCutter& column_;
  const LaidOut& box_;
  const BreakPlan& plan_;
  const BreakToken* from_;
  double top_;
  double space_;  // From the start of the piece to the end of the column.
  BreakingFlow& flow_;
  LogicalEdges edges_;

  double shift_ = 0;  // Add it to an offset in the uncut box to get a y.
  double content_end_ = 0;
  double floats_end_ = 0;  // Of those that the box's own size takes in.
  bool holds_unfinished_float_ = false;
  const BreakUnit* previous_ = nullptr;  // The last unit with content in this piece.
  int first_line_ = 0;
  std::vector<std::pair<std::size_t, Placed>> children_;  // With their places among all of them.
  std::optional<double> first_baseline_;
  std::optional<double> last_baseline_;
  BreakToken rest_;
  std::optional<Appeal> broken_;  // Set once the box's own flow has been cut.
  bool stops_at_spanner_ = false;
};

}  // namespace askew::layout
