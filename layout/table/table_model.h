#pragma once

#include <optional>

#include "layout/table/collapsed_borders.h"
#include "layout/table/hosted_grid.h"
#include "layout/table/structure.h"

namespace askew::layout {

// All that is known of a table before anything in it is measured.
struct TableModel : TableStructure {
  TableModel(Context& context, const Box& table, double containing_width);

  Edges border_of(const Cell& cell) const;
  Edges edges() const { return border + padding; }
  bool in_quirks_mode() const;

  Context& context;
  HostedGrid hosted;
  std::optional<CollapsedBorders> collapsed;
  bool has_fixed_layout = false;
  Size spacing;
  Edges border;
  Edges padding;
};

// The size in a width or height that is a plain length, or a plain percentage. Table parts treat a
// mixture of the two as `auto`.
std::optional<double> pixels_in(const css::Sizing& sizing);
std::optional<double> percentage_in(const css::Sizing& sizing);

}  // namespace askew::layout
