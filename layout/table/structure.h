#pragma once

#include <vector>

#include "layout/context.h"

namespace askew::layout {

// A run of rows or columns.
struct TableRange {
  int start = 0;
  int end = 0;

  int size() const { return end - start; }
};

// A table's boxes, with the slots that each covers. Rows are in the order in which they are shown,
// and columns count from the table's start side.
struct TableStructure {
  TableStructure(const Context& context, const Box& table);

  struct Cell {
    const Box* box = nullptr;
    TableRange rows;
    TableRange columns;
  };
  struct Row {
    const Box* box = nullptr;
    TableRange cells;
  };
  struct RowGroup {
    const Box* box = nullptr;
    TableRange rows;
    bool is_body = true;
  };
  struct Column {
    const Box* box = nullptr;
    TableRange columns;
  };
  struct ColumnGroup {
    const Box* box = nullptr;
    TableRange columns;
    std::vector<Column> children;
  };

  const css::Style& style() const { return *box.style; }
  int row_count() const { return static_cast<int>(rows.size()); }

  const Box& box;
  std::vector<const Box*> captions;
  std::vector<ColumnGroup> column_groups;
  std::vector<RowGroup> row_groups;
  std::vector<Row> rows;
  std::vector<Cell> cells;
  int column_count = 0;
};

}  // namespace askew::layout
