#pragma once

#include "transforms/builder/walk.h"

// Which clips and scroll offsets reach a box. They pass down the chain of containing blocks, not
// from parent to child.
// https://drafts.csswg.org/css-position-3/#def-cb
namespace askew::transforms {

bool is_positioned(const layout::Fragment& fragment);
bool is_outermost_svg(const layout::Fragment& fragment);

// These change the walk, in this order, on the way into a box.

// An absolute or fixed box takes up the context of its containing block, and a sticky one shifts.
void take_position(const layout::Fragment& fragment, Walk& walk);
// `clip` and `clip-path` cut every descendant, whatever its containing block.
void apply_own_clips(const layout::Fragment& fragment, Walk& walk);
// `overflow` and an SVG viewport cut only the descendants that the box contains. If it scrolls,
// `scroller` is opened, and the walk points into it afterwards.
void apply_overflow(const layout::Fragment& fragment, Walk& walk,
                    std::optional<OpenScroller>& scroller);
// Where the box is a containing block, out-of-flow descendants take up its clips and scrolling.
void become_containing_block(const layout::Fragment& fragment, Walk& walk);

}  // namespace askew::transforms
