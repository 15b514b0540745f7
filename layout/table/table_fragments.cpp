#include "layout/table/table_fragments.h"

#include "layout/sizing.h"

namespace askew::layout {
namespace {

// A row, a column or a group of either, while its children are added. Rectangles that are given to
// it are from the table's border box.
class Part {
 public:
  Part(const Box& box, const LogicalRect& area) : box_(box), area_(area) {
    laid_out_.fragment = fragment_for(box);
    laid_out_.source = &box;
    laid_out_.writing_mode = box.style->writing_mode;
    laid_out_.box = LogicalRect::at({}, area.size());
  }

  void add(Placed child) {
    child.offset = child.offset - area_.origin();
    laid_out_.children.push_back(std::move(child));
  }
  void show_through(const LogicalRect& cell) {
    if (box_.node) content_.cells.push_back(physical(cell.moved(-area_.origin())));
  }
  void collapse_borders(const std::vector<LogicalBorder>& borders) {
    content_.collapsed = true;
    for (const LogicalBorder& border : borders) {
      content_.borders.push_back({physical(border.rect), border.source,
                                  physical_side(border.side, laid_out_.writing_mode)});
    }
  }

  LaidOut finish() && {
    for (const Box& child : box_.children) {
      if (child.is_out_of_flow()) laid_out_.children.push_back({.out_of_flow = &child});
    }
    laid_out_.fragment.content = std::make_shared<const TableContent>(std::move(content_));
    return std::move(laid_out_);
  }
  Placed place() && {
    const LogicalOffset origin = area_.origin();
    return {origin, std::make_shared<const LaidOut>(std::move(*this).finish())};
  }

 private:
  // These rectangles are only for painting, and the part's own size is all that they depend on.
  Rect physical(const LogicalRect& rect) const {
    return to_physical(rect, laid_out_.writing_mode,
                       to_physical(area_.size(), laid_out_.writing_mode));
  }

  const Box& box_;
  LogicalRect area_;
  LaidOut laid_out_;
  TableContent content_;
};

class FragmentBuilder {
 public:
  explicit FragmentBuilder(const TableGeometry& geometry)
      : geometry_(geometry), table_(geometry.table) {}

  LaidOut build() const {
    Part table(table_.box, LogicalRect::at({}, geometry_.size));
    add_column_groups(table);
    for (const auto& group : table_.row_groups) table.add(place_row_group(group));
    if (table_.collapsed) table.collapse_borders(draw_collapsed_borders());

    LaidOut result = std::move(table).finish();
    result.fragment.role = Fragment::Role::Block;
    result.border = table_.border;
    result.padding = table_.padding;
    if (const int last = table_.row_count() - 1; last >= 0) {
      result.first_baseline = geometry_.row_start(0) + geometry_.row_baselines.front();
      result.last_baseline = geometry_.row_start(last) + geometry_.row_baselines.back();
    }
    return result;
  }

 private:
  // A column's background shows in the cells that start in it.
  void add_column_groups(Part& table) const {
    if (table_.column_groups.empty()) return;
    std::vector<std::vector<LogicalRect>> cells_in(table_.column_count);
    for (const auto& cell : table_.cells) {
      cells_in[cell.columns.start].push_back(geometry_.area(cell.rows, cell.columns));
    }
    const auto make_part = [&](const Box& box, TableRange columns) {
      Part part(box, geometry_.area({0, table_.row_count()}, columns));
      for (int i = columns.start; i < columns.end; ++i) {
        for (const LogicalRect& cell : cells_in[i]) part.show_through(cell);
      }
      return part;
    };
    for (const auto& group : table_.column_groups) {
      Part part = make_part(*group.box, group.columns);
      for (const auto& column : group.children) {
        part.add(make_part(*column.box, column.columns).place());
      }
      table.add(std::move(part).place());
    }
  }

  Placed place_row_group(const TableStructure::RowGroup& source) const {
    Part group(*source.box, geometry_.row_area(source.rows));
    for (int index = source.rows.start; index < source.rows.end; ++index) {
      Part row(*table_.rows[index].box, geometry_.row_area({index, index + 1}));
      const TableRange cells = table_.rows[index].cells;
      for (int i = cells.start; i < cells.end; ++i) {
        const TableStructure::Cell& cell = table_.cells[i];
        if (!geometry_.rows.shows(cell.rows) || !geometry_.columns.shows(cell.columns)) continue;
        const LogicalRect area = geometry_.area(cell.rows, cell.columns);
        row.add({area.origin(),
                 geometry_.cells[i].finish(area.block_size, geometry_.row_baselines[index])});
        row.show_through(area);
        group.show_through(area);
      }
      group.add(std::move(row).place());
    }
    return std::move(group).place();
  }

  std::vector<LogicalBorder> draw_collapsed_borders() const {
    std::vector<double> column_lines;
    std::vector<double> row_lines;
    for (int i = 0; i <= table_.column_count; ++i) {
      column_lines.push_back(geometry_.column_start(i));
    }
    for (int i = 0; i <= table_.row_count(); ++i) row_lines.push_back(geometry_.row_start(i));
    return table_.collapsed->drawing(column_lines, row_lines);
  }

  const TableGeometry& geometry_;
  const TableModel& table_;
};

}  // namespace

LaidOut table_fragments(const TableGeometry& geometry) { return FragmentBuilder(geometry).build(); }

}  // namespace askew::layout
