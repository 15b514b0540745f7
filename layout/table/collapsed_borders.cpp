#include "layout/table/collapsed_borders.h"

#include <algorithm>
#include <tuple>

#include "layout/sizing.h"

namespace askew::layout {
namespace {

using css::LineStyle;

// https://drafts.csswg.org/css2/#table-border-styles
LineStyle collapsed_style(LineStyle style) {
  if (style == LineStyle::Inset) return LineStyle::Ridge;
  return style == LineStyle::Outset ? LineStyle::Groove : style;
}

}  // namespace

// https://drafts.csswg.org/css2/#border-conflict-resolution
bool CollapsedBorders::Stretch::beats(const Stretch& other) const {
  const auto rank = [](const Stretch& stretch) {
    return std::tuple(stretch.style == LineStyle::Hidden, stretch.thickness, stretch.style,
                      -stretch.order);
  };
  return rank(*this) > rank(other);
}

CollapsedBorders::CollapsedBorders(const TableStructure& table)
    : rows_(table.row_count()),
      columns_(table.column_count),
      rtl_(is_rtl(table.style())),
      stretches_(above(rows_ + 1, 0)) {
  const TableRange all_rows{0, rows_};
  const TableRange all_columns{0, columns_};
  for (const auto& cell : table.cells) {
    clear_inside(cell.rows, cell.columns);
    offer(*cell.box, cell.rows, cell.columns);
  }
  for (int row = 0; row < rows_; ++row) offer(*table.rows[row].box, {row, row + 1}, all_columns);
  for (const auto& group : table.row_groups) offer(*group.box, group.rows, all_columns);
  for (const auto& group : table.column_groups) {
    for (const auto& column : group.children) {
      for (int i = column.columns.start; i < column.columns.end; ++i) {
        offer(*column.box, all_rows, {i, i + 1});
      }
    }
  }
  for (const auto& group : table.column_groups) offer(*group.box, all_rows, group.columns);
  offer(table.box, all_rows, all_columns);
}

std::size_t CollapsedBorders::above(int row, int column) const {
  return 2 * (static_cast<std::size_t>(row) * (columns_ + 1) + column);
}

void CollapsedBorders::offer(const Box& box, TableRange rows, TableRange columns) {
  if (rows.size() == 0 || columns.size() == 0) return;
  const int order = next_order_++;
  for (const LogicalSide side : kLogicalSides) {
    const LineStyle style = collapsed_style(box.style->border_style(side));
    if (style == LineStyle::None) continue;
    const Stretch offered{box.node, static_cast<float>(snap(box.style->border_width(side))), order,
                          style, side};
    const auto contest = [&](std::size_t index) {
      Stretch& held = stretches_[index];
      if (!held.is_inside_cell && offered.beats(held)) held = offered;
    };
    if (side == LogicalSide::BlockStart || side == LogicalSide::BlockEnd) {
      const int row = side == LogicalSide::BlockStart ? rows.start : rows.end;
      for (int column = columns.start; column < columns.end; ++column) contest(above(row, column));
    } else {
      const int column = (side == LogicalSide::LineLeft) != rtl_ ? columns.start : columns.end;
      for (int row = rows.start; row < rows.end; ++row) contest(before(row, column));
    }
  }
}

void CollapsedBorders::clear_inside(TableRange rows, TableRange columns) {
  const auto clear = [&](std::size_t index) {
    if (stretches_[index].style == LineStyle::None) stretches_[index].is_inside_cell = true;
  };
  for (int row = rows.start; row < rows.end; ++row) {
    for (int column = columns.start; column < columns.end; ++column) {
      if (row > rows.start) clear(above(row, column));
      if (column > columns.start) clear(before(row, column));
    }
  }
}

LogicalEdges CollapsedBorders::around(TableRange rows, TableRange columns) const {
  LogicalEdges border;
  const auto widen = [&](double& side, std::size_t index) {
    side = std::max(side, snap(stretches_[index].drawn_thickness() / 2));
  };
  for (int column = columns.start; column < columns.end; ++column) {
    widen(border.block_start, above(rows.start, column));
    widen(border.block_end, above(rows.end, column));
  }
  for (int row = rows.start; row < rows.end; ++row) {
    widen(rtl_ ? border.line_right : border.line_left, before(row, columns.start));
    widen(rtl_ ? border.line_left : border.line_right, before(row, columns.end));
  }
  return border;
}

CollapsedBorders::Joint CollapsedBorders::joint_at(int row, int column) const {
  Joint joint;
  const auto meet = [&](double& thickness, std::size_t index) {
    const Stretch& stretch = stretches_[index];
    if (!stretch.is_drawn()) return;
    thickness = std::max(thickness, stretch.drawn_thickness());
    if (stretch.beats(joint.winner)) joint.winner = stretch;
  };
  meet(joint.size.block_size, above(row, column));
  meet(joint.size.inline_size, before(row, column));
  if (column > 0) meet(joint.size.block_size, above(row, column - 1));
  if (row > 0) meet(joint.size.inline_size, before(row - 1, column));
  return joint;
}

std::vector<LogicalBorder> CollapsedBorders::drawing(const std::vector<double>& column_lines,
                                                     const std::vector<double>& row_lines) const {
  // A stretch runs across a joint that it wins, and stops short of one that it loses.
  const auto reach = [](const Stretch& stretch, const Joint& joint, double thickness) {
    return joint.winner.beats(stretch) ? -thickness / 2 : thickness / 2;
  };
  std::vector<LogicalBorder> borders;
  const auto draw = [&](const Stretch& stretch, const LogicalRect& rect) {
    if (!rect.empty()) borders.push_back({rect, stretch.source, stretch.side});
  };
  for (int row = 0; row <= rows_; ++row) {
    for (int column = 0; column <= columns_; ++column) {
      const LogicalOffset at{column_lines[column], row_lines[row]};
      const Joint joint = joint_at(row, column);
      if (const Stretch& down = stretches_[before(row, column)]; down.is_drawn()) {
        const Joint next = joint_at(row + 1, column);
        draw(down,
             LogicalRect::from_sides(at.inline_offset - down.thickness / 2,
                                     at.block_offset - reach(down, joint, joint.size.block_size),
                                     at.inline_offset + down.thickness / 2,
                                     row_lines[row + 1] + reach(down, next, next.size.block_size)));
      }
      if (const Stretch& along = stretches_[above(row, column)]; along.is_drawn()) {
        const Joint next = joint_at(row, column + 1);
        const double sign = rtl_ ? -1 : 1;
        const double start = at.inline_offset - sign * reach(along, joint, joint.size.inline_size);
        const double end =
            column_lines[column + 1] + sign * reach(along, next, next.size.inline_size);
        draw(along,
             LogicalRect::from_sides(rtl_ ? end : start, at.block_offset - along.thickness / 2,
                                     rtl_ ? start : end, at.block_offset + along.thickness / 2));
      }
    }
  }
  return borders;
}

}  // namespace askew::layout
