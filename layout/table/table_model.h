#pragma once

#include <optional>

#include "layout/table/collapsed_borders.h"
#include "layout/table/distribution.h"
#include "layout/table/structure.h"

namespace askew::layout {

// All that is known of a table before anything in it is measured.
struct TableModel : TableStructure {
  TableModel(Context& context, const Box& table, double containing_inline_size);

  LogicalEdges border_of(const Cell& cell) const;
  LogicalEdges edges() const { return border + padding; }
  bool in_quirks_mode() const;

  Context& context;
  std::optional<CollapsedBorders> collapsed;
  bool has_fixed_layout = false;
  LogicalSize spacing;
  LogicalEdges border;
  LogicalEdges padding;
};

// The size in an inline size or block size that is a plain length, or a plain percentage. Table
// parts treat a mixture of the two as `auto`.
std::optional<double> pixels_in(const css::Sizing& sizing);
std::optional<double> percentage_in(const css::Sizing& sizing);

}  // namespace askew::layout
