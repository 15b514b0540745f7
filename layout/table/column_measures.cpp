#include "layout/table/column_measures.h"

#include <algorithm>
#include <span>

#include "dom/document.h"
#include "layout/sizing.h"
#include "layout/table/column_widths.h"

namespace askew::layout {
namespace {

using Cell = TableStructure::Cell;

// https://quirks.spec.whatwg.org/#the-table-cell-nowrap-minimum-width-calculation-quirk
bool inline_size_is_minimum(const TableModel& table, const Box& cell) {
  return table.in_quirks_mode() && cell.node && cell.node->element->has_attribute("nowrap");
}

// https://drafts.csswg.org/css-tables-3/#computing-cell-measures
ColumnMeasure measure_cell(const TableModel& table, const Cell& cell) {
  const css::Style& style = *cell.box->style;
  const double border = table.border_of(cell).inline_sum();
  const double edges = border + padding_of(style, 0).inline_sum();
  const bool sizes_content = style.box_sizing == css::BoxSizing::ContentBox;
  const auto outer = [&](const css::Sizing& sizing) -> std::optional<double> {
    const std::optional<double> size = pixels_in(sizing);
    if (!size) return std::nullopt;
    return sizes_content ? *size + edges : std::max(*size, edges);
  };
  const std::optional<double> inline_size = outer(style.inline_size());
  const IntrinsicSizes content = table.context.content_inline_sizes(
      *cell.box, Sizer::indefinite(table.context, *cell.box).specified_block_size());
  const double border_change = border - borders_of(style).inline_sum();

  double min = table.has_fixed_layout ? 0 : content.min_content + border_change;
  if (inline_size && !table.has_fixed_layout && inline_size_is_minimum(table, *cell.box)) {
    min = std::max(min, *inline_size);
  }
  const SizeLimits limits{outer(style.min_inline_size()).value_or(0),
                          outer(style.max_inline_size()).value_or(kMaxLength)};
  ColumnMeasure measure{.min = limits.clamp(min), .is_constrained = inline_size.has_value()};
  measure.max = std::max(measure.min,
                         limits.clamp(inline_size.value_or(content.max_content + border_change)));
  measure.percent = percentage_in(style.inline_size());
  if (measure.percent) {
    measure.percent =
        std::min(*measure.percent, percentage_in(style.max_inline_size()).value_or(kMaxLength));
    if (table.has_fixed_layout && sizes_content) measure.beyond_percent = edges;
  }
  return measure;
}

ColumnMeasure measure_column_box(const css::Style& style, std::optional<double> group_inline_size) {
  const std::optional<double> inline_size =
      pixels_in(style.inline_size()) ? pixels_in(style.inline_size()) : group_inline_size;
  ColumnMeasure measure{.min = pixels_in(style.min_inline_size()).value_or(0)};
  measure.max = std::max(measure.min, inline_size.value_or(0));
  if (percentage_in(style.inline_size()) > 0) measure.percent = percentage_in(style.inline_size());
  measure.is_constrained = inline_size.has_value();
  measure.is_used = inline_size > 0 || measure.percent;
  return measure;
}

std::vector<ColumnMeasure> measure_column_boxes(const TableModel& table) {
  std::vector<ColumnMeasure> columns(table.column_count);
  const auto fill = [&](TableRange range, const ColumnMeasure& measure) {
    std::fill(columns.begin() + range.start, columns.begin() + range.end, measure);
  };
  for (const auto& group : table.column_groups) {
    const css::Style& style = *group.box->style;
    fill(group.columns, measure_column_box(style, std::nullopt));
    const auto group_inline_size =
        table.has_fixed_layout ? std::nullopt : pixels_in(style.inline_size());
    for (const auto& column : group.children) {
      fill(column.columns, measure_column_box(*column.box->style, group_inline_size));
    }
  }
  for (ColumnMeasure& column : columns) column.is_used |= table.has_fixed_layout;
  return columns;
}

// Once an inline size in pixels constrains a column, content may widen it only to its minimum.
void include(ColumnMeasure& column, const ColumnMeasure& cell) {
  column.min = std::max(column.min, cell.min);
  if (column.is_constrained == cell.is_constrained) {
    column.max = std::max(column.max, cell.max);
  } else if (cell.is_constrained) {
    column.max = cell.max;
  }
  column.max = std::max(column.max, column.min);
  column.is_constrained |= cell.is_constrained;
  if (cell.percent > column.percent) {
    column.percent = cell.percent;
    column.beyond_percent = cell.beyond_percent;
  }
}

void spread_evenly(const ColumnMeasure& cell, std::span<ColumnMeasure> columns) {
  const auto count = static_cast<double>(columns.size());
  for (ColumnMeasure& column : columns) {
    if (column.is_constrained || column.percent) continue;
    column.min = std::max(column.min, snap(cell.min / count));
    column.max = std::max(column.min, snap(cell.max / count));
    column.is_constrained = cell.is_constrained;
    if (cell.percent) column.percent = *cell.percent / count;
  }
}

// What the columns lack of `percent` goes to those with none, in proportion to their inline sizes.
void spread_percentage(double percent, std::span<ColumnMeasure> columns) {
  double total_max = 0;
  double count = 0;
  for (const ColumnMeasure& column : columns) {
    percent -= column.percent.value_or(0);
    if (column.percent || !column.is_used) continue;
    total_max += column.max;
    ++count;
  }
  for (ColumnMeasure& column : columns) {
    if (percent <= 0 || column.percent || !column.is_used) continue;
    column.percent = percent * (total_max > 0 ? column.max / total_max : 1 / count);
  }
}

void spread(const TableModel& table, ColumnMeasure cell, std::span<ColumnMeasure> columns) {
  const auto used = std::count_if(columns.begin(), columns.end(),
                                  [](const ColumnMeasure& column) { return column.is_used; });
  const double spacing = table.spacing.inline_size * static_cast<double>(used - 1);
  cell.min = std::max(cell.min - spacing, 0.0);
  cell.max = std::max(cell.max - spacing, 0.0);
  if (table.has_fixed_layout) {
    spread_evenly(cell, columns);
    return;
  }
  if (cell.percent) spread_percentage(*cell.percent, columns);
  const std::vector<double> least = automatic_inline_sizes(columns, cell.min, Excess::ToAny);
  for (std::size_t i = 0; i < columns.size(); ++i) {
    columns[i].min = std::max(columns[i].min, least[i]);
    columns[i].max = std::max(columns[i].max, columns[i].min);
  }
  const std::vector<double> most = automatic_inline_sizes(
      columns, cell.max, cell.is_constrained ? Excess::ToAny : Excess::NotToConstrained);
  for (std::size_t i = 0; i < columns.size(); ++i) {
    columns[i].max = std::max(columns[i].max, most[i]);
  }
}

void limit_percentages(std::vector<ColumnMeasure>& columns) {
  double left = 100;
  for (ColumnMeasure& column : columns) {
    if (!column.percent) continue;
    column.percent = std::min(*column.percent, left);
    left -= *column.percent;
  }
}

}  // namespace

double ColumnMeasure::percent_inline_size(double table_inline_size) const {
  return std::max(min, snap(percent.value_or(0) * table_inline_size / 100) + beyond_percent);
}

std::vector<ColumnMeasure> measure_columns(const TableModel& table) {
  std::vector<ColumnMeasure> columns = measure_column_boxes(table);
  std::vector<const Cell*> spanning;
  for (const Cell& cell : table.cells) {
    if (table.has_fixed_layout && cell.rows.start > 0) break;
    ColumnMeasure& column = columns[cell.columns.start];
    column.is_used = true;
    if (cell.columns.size() > 1) {
      spanning.push_back(&cell);
    } else if (!table.has_fixed_layout || !(column.is_constrained || column.percent)) {
      include(column, measure_cell(table, cell));
    }
  }
  std::stable_sort(spanning.begin(), spanning.end(), [](const Cell* a, const Cell* b) {
    return std::pair(a->columns.size(), a->columns.start) <
           std::pair(b->columns.size(), b->columns.start);
  });
  for (const Cell* cell : spanning) {
    spread(table, measure_cell(table, *cell),
           std::span(columns).subspan(cell->columns.start, cell->columns.size()));
  }
  if (!table.has_fixed_layout) limit_percentages(columns);
  return columns;
}

double undistributable_inline_size(const TableModel& table,
                                   const std::vector<ColumnMeasure>& columns) {
  const auto used = std::count_if(columns.begin(), columns.end(),
                                  [](const ColumnMeasure& column) { return column.is_used; });
  const double spacing = used == 0 ? 0 : table.spacing.inline_size * static_cast<double>(used + 1);
  return table.edges().inline_sum() + spacing;
}

// https://drafts.csswg.org/css-tables-3/#computing-the-table-width
GridInlineSizes grid_inline_sizes(const TableModel& table,
                                  const std::vector<ColumnMeasure>& columns) {
  IntrinsicSizes content;
  double for_percentages = 0;
  double percent_left = 100;
  double other_columns = 0;
  for (const ColumnMeasure& column : columns) {
    const bool is_rigid = table.has_fixed_layout && column.is_constrained && !column.percent;
    content.min_content += is_rigid ? column.max : column.min;
    content.max_content += column.max;
    if (column.percent > 0) {
      percent_left -= *column.percent;
      for_percentages =
          std::max(for_percentages, (column.max - column.beyond_percent) * 100 / *column.percent);
    } else {
      other_columns += column.max;
    }
  }
  if (other_columns > 0 && percent_left < 100) {
    const double needed =
        percent_left > 0 ? other_columns * 100 / percent_left : kMaxTableInlineSize;
    for_percentages = std::max(for_percentages, needed);
  }
  for_percentages =
      std::max(content.max_content, snap(std::min(for_percentages, kMaxTableInlineSize)));
  const double extra = undistributable_inline_size(table, columns);
  return {{snap(content.min_content + extra), snap(content.max_content + extra)},
          snap(for_percentages + extra)};
}

}  // namespace askew::layout
