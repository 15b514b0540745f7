#pragma once

#include "layout/context.h"

namespace askew::layout {

// The last step of layout: turns results, which are relative to their parents and may be shared,
// into fragments in one space, with `outermost` at `origin`. It applies relative offsets, lays out
// the out-of-flow boxes and fills in SVG content. `outermost` is the containing block of last
// resort.
Fragment place_on_page(Context& context, const LaidOut& outermost, const css::Style& style,
                       Point origin);

// The same for what was folded in a block with this border box. None of it is out of flow.
std::vector<Fragment> place_lines_on_page(Context& context, std::span<const Placed> content,
                                          const Rect& block);

}  // namespace askew::layout
