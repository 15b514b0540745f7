#pragma once

#include "layout/context.h"

namespace askew::layout {

// A block container, as the root of a block formatting context.
LaidOut lay_out_flow(Context& context, const Box& box, const Constraints& constraints);
IntrinsicSizes flow_content_inline_sizes(Context& context, const Box& box,
                                         std::optional<double> block_size);

}  // namespace askew::layout
