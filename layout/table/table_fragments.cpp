#include "layout/table/table_fragments.h"

#include "layout/sizing.h"

namespace askew::layout {
namespace {

// A row, a column or a group of either, while its children are added. Rectangles that are given to
// it are from the table's border box.
class Part {
 public:
  Part(const Box& box, const Rect& area) : box_(box), area_(area) {
    laid_out_.fragment = fragment_for(box);
    laid_out_.fragment.box = Rect::at({}, area.size());
  }

  void add(Placed child) {
    child.offset = child.offset - area_.origin();
    laid_out_.children.push_back(std::move(child));
  }
  void show_through(const Rect& cell) {
    if (box_.node) content_.cells.push_back(cell.moved(-area_.origin()));
  }
  TableContent& content() { return content_; }

  LaidOut finish() && {
    for (const Box& child : box_.children) {
      if (child.is_out_of_flow()) laid_out_.children.push_back({.out_of_flow = &child});
    }
    laid_out_.fragment.content = std::make_shared<const TableContent>(std::move(content_));
    return std::move(laid_out_);
  }
  Placed place() && {
    const Point origin = area_.origin();
    return {origin, std::make_shared<const LaidOut>(std::move(*this).finish())};
  }

 private:
  const Box& box_;
  Rect area_;
  LaidOut laid_out_;
  TableContent content_;
};

class FragmentBuilder {
 public:
  explicit FragmentBuilder(const TableGeometry& geometry)
      : geometry_(geometry), table_(geometry.table) {}

  LaidOut build() const {
    Part table(table_.box, Rect::at({}, geometry_.size));
    add_column_groups(table);
    for (const auto& group : table_.row_groups) table.add(place_row_group(group));
    if (table_.collapsed) table.content() = {true, draw_collapsed_borders()};

    LaidOut result = std::move(table).finish();
    result.fragment.placement = Fragment::Placement::Block;
    result.fragment.border = table_.border;
    result.fragment.padding = table_.padding;
    if (const int last = table_.row_count() - 1; last >= 0) {
      result.first_baseline = geometry_.row_top(0) + geometry_.row_baselines.front();
      result.last_baseline = geometry_.row_top(last) + geometry_.row_baselines.back();
    }
    return result;
  }

 private:
  // A column's background shows in the cells that start in it.
  void add_column_groups(Part& table) const {
    if (table_.column_groups.empty()) return;
    std::vector<std::vector<Rect>> cells_in(table_.column_count);
    for (const auto& cell : table_.cells) {
      cells_in[cell.columns.start].push_back(geometry_.area(cell.rows, cell.columns));
    }
    const auto make_part = [&](const Box& box, TableRange columns) {
      Part part(box, geometry_.area({0, table_.row_count()}, columns));
      for (int i = columns.start; i < columns.end; ++i) {
        for (const Rect& cell : cells_in[i]) part.show_through(cell);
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
        const Rect area = geometry_.area(cell.rows, cell.columns);
        row.add({area.origin(),
                 geometry_.cells[i].finish(area.height, geometry_.row_baselines[index])});
        row.show_through(area);
        group.show_through(area);
      }
      group.add(std::move(row).place());
    }
    return std::move(group).place();
  }

  std::vector<CollapsedBorder> draw_collapsed_borders() const {
    std::vector<double> column_lines;
    std::vector<double> row_lines;
    for (int i = 0; i <= table_.column_count; ++i) {
      column_lines.push_back(geometry_.column_start(i));
    }
    for (int i = 0; i <= table_.row_count(); ++i) row_lines.push_back(geometry_.row_top(i));
    return table_.collapsed->drawing(column_lines, row_lines);
  }

  const TableGeometry& geometry_;
  const TableModel& table_;
};

}  // namespace

LaidOut table_fragments(const TableGeometry& geometry) { return FragmentBuilder(geometry).build(); }

}  // namespace askew::layout
