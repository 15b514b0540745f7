#pragma once

#include "layout/context.h"

namespace askew::layout {

struct ContainingBlock {
  LogicalRect rect;
  const css::Style* style = nullptr;  // For its direction.
};

// Lays out an absolute or fixed box. Its offset is in the space of the other two arguments.
Placed lay_out_absolute(Context& context, const Box& box, const ContainingBlock& container,
                        const StaticPosition& static_position);

}  // namespace askew::layout
