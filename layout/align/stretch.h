#pragma once

#include "layout/context.h"

namespace askew::layout {

// Whether a size is `stretch` or has a percentage.
bool depends_on_containing_block(const css::Sizing& sizing);
// The same for any of a style's block size and its limits.
bool block_size_depends_on_containing_block(const css::Style& style);

// Whether anything in the block container `box` is sized or offset by a percentage of its block
// size.
bool has_percentage_block_size_content(const Context& context, const Box& box);

// Context::contribution() for a box with an automatic inline size that is stretched to
// `block_size`. That reaches the inline size through any aspect ratio, its own or a child's.
IntrinsicSizes stretched_contribution(Context& context, const Box& box, double block_size);

// `box` under `constraints`, which give it a block size. `measured` is its layout at some other
// block size, and is reused if it has the same inline size and the block size cannot matter to the
// content.
std::shared_ptr<const LaidOut> lay_out_at_block_size(Context& context, const Box& box,
                                                     const Constraints& constraints,
                                                     std::shared_ptr<const LaidOut> measured);

}  // namespace askew::layout
