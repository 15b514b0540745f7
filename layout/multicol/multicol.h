#pragma once

#include "layout/context.h"

// Multi-column containers. The content is laid out once, at the width of a column, and the result
// is then cut at break opportunities. https://drafts.csswg.org/css-multicol-1/
namespace askew::layout {

inline bool is_multicol(const Box& box) {
  return !box.children.empty() && box.children.front().is_column_flow;
}

LaidOut lay_out_multicol(Context& context, const Box& box, const Constraints& constraints);
IntrinsicSizes multicol_content_inline_sizes(Context& context, const Box& box,
                                             std::optional<double> block_size);

}  // namespace askew::layout
