#pragma once

#include <vector>

#include "layout/table/structure.h"

namespace askew::layout {

// A CollapsedBorder, before it is made physical.
struct LogicalBorder {
  LogicalRect rect;
  const css::StyledNode* source = nullptr;
  LogicalSide side = LogicalSide::BlockStart;
};

// The border that wins on each stretch of a table's grid lines.
// https://drafts.csswg.org/css2/#collapsing-borders
class CollapsedBorders {
 public:
  explicit CollapsedBorders(const TableStructure& table);

  // The border of a box that covers these slots: half of the widest stretch on each side.
  LogicalEdges around(TableRange rows, TableRange columns) const;

  // What to draw, given the position of every grid line: x for columns, and y for rows.
  std::vector<LogicalBorder> drawing(const std::vector<double>& column_lines,
                                     const std::vector<double>& row_lines) const;

 private:
  struct Stretch {
    const css::StyledNode* source = nullptr;
    float thickness = 0;
    int order = 0;  // Of the source among the table's boxes. The earlier wins a tie.
    css::LineStyle style = css::LineStyle::None;
    LogicalSide side = LogicalSide::BlockStart;
    bool is_inside_cell = false;

    bool is_drawn() const { return thickness > 0 && !is_inside_cell; }
    double drawn_thickness() const { return is_drawn() ? thickness : 0; }
    bool beats(const Stretch& other) const;
  };
  // Where grid lines cross, and the stretch that is drawn there.
  struct Joint {
    LogicalSize size;
    Stretch winner;
  };

  // The stretch above a slot, and the one on its start side. Indices may be one past the last.
  std::size_t above(int row, int column) const;
  std::size_t before(int row, int column) const { return above(row, column) + 1; }

  void offer(const Box& box, TableRange rows, TableRange columns);
  void clear_inside(TableRange rows, TableRange columns);
  Joint joint_at(int row, int column) const;

  int rows_;
  int columns_;
  bool rtl_;
  int next_order_ = 0;
  std::vector<Stretch> stretches_;
};

}  // namespace askew::layout
