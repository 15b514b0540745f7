#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "layout/align/alignment.h"
#include "layout/sizing.h"

namespace askew::layout {

// What is known of a flex container before its items are sized.
struct FlexContainer {
  // The sizes are of its content box, and are missing where they are indefinite.
  FlexContainer(Context& context, const Box& box, std::optional<double> inline_size,
                std::optional<double> block_size);

  bool is_row() const { return main.axis() == Axis::Inline; }
  bool wraps() const { return style.flex_wrap != css::FlexWrap::Nowrap; }
  double gap(Axis axis) const;
  // What any item is laid out under, before it is given a size.
  Constraints item_constraints() const;

  Context& context;
  const Box& box;
  const css::Style& style;
  PerAxis<std::optional<double>> inner_size;
  AlignmentAxis main;
  AlignmentAxis cross;
};

// Sizes are of the border box.
struct FlexItem {
  const css::Style& style() const { return *box->style; }
  double outer_hypothetical_size() const { return hypothetical_size + main_margins; }
  double outer_main_size() const { return main_size + main_margins; }

  const Box* box = nullptr;
  LogicalEdges margin;  // `auto` is zero.
  css::Alignment alignment;
  bool stretches = false;

  double main_margins = 0;
  double main_edges = 0;  // Its border and padding.
  double base_size = 0;
  bool has_definite_basis = false;
  SizeLimits main_limits;
  double hypothetical_size = 0;
  double main_size = 0;

  std::shared_ptr<const LaidOut> laid_out;  // The latest layout, if it has had one.
  PerAxis<double> offset;                   // From the start edges of the container's content box.
};

// The container's items in order, each with its base size, limits and hypothetical main size.
std::vector<FlexItem> collect_flex_items(const FlexContainer& container);

Sizer sizer_for(const FlexContainer& container, const FlexItem& item,
                const Constraints& constraints);

// The size across that `item` takes when it is stretched over `room`.
double stretched_size(const FlexContainer& container, const FlexItem& item, double room);

// item_constraints(), with the cross size of an item that is sure to fill the container.
Constraints constraints_before_flexing(const FlexContainer& container, const FlexItem& item);

}  // namespace askew::layout
