#pragma once

#include "layout/context.h"

namespace askew::layout {

struct ContainingBlock {
  LogicalRect rect;
  const css::Style* style = nullptr;  // For its writing mode and direction.
};

// `position` in the terms of another writing mode, apart from its area.
StaticPosition with_edges_in(WritingMode to, StaticPosition position, WritingMode from);

// Lays out an absolute or fixed box. Its offset is in the space of the other two arguments, which
// are in the box's own writing mode.
Placed lay_out_absolute(Context& context, const Box& box, const ContainingBlock& container,
                        const StaticPosition& static_position);

}  // namespace askew::layout
