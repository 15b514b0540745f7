#include "layout/table/table_model.h"

#include <cmath>

#include "base/limits.h"
#include "dom/document.h"
#include "layout/sizing.h"

namespace askew::layout {

TableModel::TableModel(Context& context, const Box& table, double containing_inline_size)
    : TableStructure(context, table),
      context(context),
      has_fixed_layout(style().table_layout == css::TableLayout::Fixed &&
                       !style().inline_size().is_auto() &&
                       style().inline_size().kind != css::Sizing::Kind::MaxContent) {
  if (style().border_collapse == css::BorderCollapse::Separate) {
    // Browsers keep the spacing in whole pixels, and put none between rows that have no columns.
    const Point wanted = style().border_spacing.resolve({});
    spacing = {std::floor(snap(wanted.x)), cells.empty() ? 0 : std::floor(snap(wanted.y))};
    border = borders_of(style());
    padding = padding_of(style(), containing_inline_size);
    return;
  }
  std::size_t slots = rows.size() * column_count;
  for (const Cell& cell : cells) {
    slots += static_cast<std::size_t>(cell.rows.size() - 1) * cell.columns.size();
  }
  limits::kSpannedCells.enforce(slots, context.input().document.file);
  collapsed.emplace(*this);
  border = collapsed->around({0, row_count()}, {0, column_count});
}

LogicalEdges TableModel::border_of(const Cell& cell) const {
  return collapsed ? collapsed->around(cell.rows, cell.columns) : borders_of(*cell.box->style);
}

bool TableModel::in_quirks_mode() const {
  return context.input().document.quirks == dom::QuirksMode::Quirks;
}

std::optional<double> pixels_in(const css::Sizing& sizing) {
  if (!sizing.is_length() || sizing.length.has_percentage()) return std::nullopt;
  return std::max(snap(sizing.length.px), 0.0);
}

std::optional<double> percentage_in(const css::Sizing& sizing) {
  const css::Length& length = sizing.length;
  if (!sizing.is_length() || !length.has_percentage() || length.px != 0 || length.math) {
    return std::nullopt;
  }
  return length.percent > 0 ? std::min(length.percent, kMaxLength) : 0;
}

}  // namespace askew::layout
