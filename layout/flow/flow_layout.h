#pragma once

#include "layout/context.h"

namespace askew::layout {

// A block container, as the root of a block formatting context.
LaidOut lay_out_flow(Context& context, const Box& box, const Constraints& constraints);
IntrinsicWidths flow_content_widths(Context& context, const Box& box, std::optional<double> height);

}  // namespace askew::layout
