// Assigns cells and column boxes to the slots of the table's grid.
// https://html.spec.whatwg.org/multipage/tables.html#forming-a-table
#include "layout/table/structure.h"

#include <algorithm>

#include "base/limits.h"
#include "base/text.h"
#include "dom/document.h"

namespace askew::layout {
namespace {

// The bounds that HTML sets.
constexpr int kMaxColumnSpan = 1000;
constexpr int kMaxRowSpan = 65534;

// A span attribute, which counts only on the two HTML elements `tags`.
int span_attribute(const Box& box, std::pair<const char*, const char*> tags, const char* name,
                   int most) {
  if (!box.node || box.node->pseudo != css::Pseudo::None) return 1;
  const dom::Element& element = *box.node->element;
  if (!element.is_html(tags.first) && !element.is_html(tags.second)) return 1;
  std::string_view text = trim(element.attribute(name).value_or(""));
  if (text.starts_with('+')) text.remove_prefix(1);
  if (text.empty() || !is_ascii_digit(text.front())) return 1;
  int span = 0;
  for (; !text.empty() && is_ascii_digit(text.front()); text.remove_prefix(1)) {
    span = std::min(span * 10 + (text.front() - '0'), most);
  }
  return span;
}

int column_span(const Box& column) {
  return std::max(span_attribute(column, {"col", "colgroup"}, "span", kMaxColumnSpan), 1);
}

class StructureBuilder {
 public:
  StructureBuilder(const Context& context, TableStructure& table)
      : file_(context.input().document.file), table_(table) {}

  void add_column_group(const Box& box) {
    const int start = table_.column_groups.empty() ? 0 : table_.column_groups.back().columns.end;
    TableStructure::ColumnGroup group{&box, {start, start}};
    for (const Box& column : box.children) {
      group.children.push_back(
          {&column, {group.columns.end, group.columns.end + column_span(column)}});
      group.columns.end = group.children.back().columns.end;
    }
    if (group.children.empty()) group.columns.end += column_span(box);
    note_columns(group.columns);
    table_.column_groups.push_back(std::move(group));
  }

  void add_row_group(const Box& box, bool is_body) {
    const auto is_row = [](const Box& child) { return child.kind == Box::Kind::TableRow; };
    const int start = table_.row_count();
    const int end =
        start + static_cast<int>(std::count_if(box.children.begin(), box.children.end(), is_row));
    table_.row_groups.push_back({&box, {start, end}, is_body});
    for (const Box& child : box.children) {
      if (is_row(child)) add_row(child, end);
    }
  }

 private:
  void add_row(const Box& box, int group_end) {
    const int row = table_.row_count();
    const int first_cell = static_cast<int>(table_.cells.size());
    int column = 0;
    for (const Box& cell : box.children) {
      if (cell.is_out_of_flow()) continue;
      const int first_tried = column;
      while (column < static_cast<int>(taken_until_.size()) && taken_until_[column] > row) ++column;
      const int across = std::max(span_attribute(cell, {"td", "th"}, "colspan", kMaxColumnSpan), 1);
      const int down = span_attribute(cell, {"td", "th"}, "rowspan", kMaxRowSpan);
      const int last_row = down == 0 ? group_end : std::min(row + down, group_end);
      note_columns({first_tried, column + across});
      table_.cells.push_back({&cell, {row, last_row}, {column, column + across}});
      taken_until_.resize(table_.column_count);
      for (const int end = column + across; column < end; ++column) {
        taken_until_[column] = std::max(taken_until_[column], last_row);
      }
    }
    table_.rows.push_back({&box, {first_cell, static_cast<int>(table_.cells.size())}});
  }

  void note_columns(TableRange columns) {
    slots_ += columns.size();
    limits::kSpannedCells.enforce(slots_, file_);
    table_.column_count = std::max(table_.column_count, columns.end);
  }

  const std::string& file_;
  TableStructure& table_;
  std::vector<int> taken_until_;  // For each column, the first row in which it is free.
  std::size_t slots_ = 0;
};

const Box* first_with_display(const Box& table, css::Display display) {
  const auto found = std::find_if(table.children.begin(), table.children.end(),
                                  [&](const Box& box) { return box.style->display == display; });
  return found == table.children.end() ? nullptr : &*found;
}

}  // namespace

TableStructure::TableStructure(const Context& context, const Box& table) : box(table) {
  StructureBuilder builder(context, *this);
  const Box* header = first_with_display(table, css::Display::TableHeaderGroup);
  const Box* footer = first_with_display(table, css::Display::TableFooterGroup);
  if (header) builder.add_row_group(*header, false);
  for (const Box& child : table.children) {
    if (&child == header || &child == footer || child.is_out_of_flow()) continue;
    if (child.kind == Box::Kind::TableRowGroup) {
      builder.add_row_group(child, true);
    } else if (child.kind == Box::Kind::TableColumnGroup) {
      builder.add_column_group(child);
    } else {
      captions.push_back(&child);
    }
  }
  if (footer) builder.add_row_group(*footer, false);
}

}  // namespace askew::layout
