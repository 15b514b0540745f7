#pragma once

#include "layout/inline/line_breaker.h"

namespace askew::layout {

// The narrowest room in which the paragraph takes no more lines than it does in `room`.
// https://drafts.csswg.org/css-text-4/#valdef-text-wrap-style-balance
double balanced_inline_size(Context& context, const Paragraph& paragraph, const LineRoom& room);

// The room in which to break the line at `start` so that the last line of its paragraph is not one
// short word. Nothing if there is no such danger.
// https://drafts.csswg.org/css-text-4/#valdef-text-wrap-style-pretty
std::optional<double> pretty_inline_size(Context& context, const Paragraph& paragraph,
                                         const LinePosition& start, const LineRoom& room);

}  // namespace askew::layout
