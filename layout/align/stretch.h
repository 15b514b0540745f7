#pragma once

#include "layout/context.h"

namespace askew::layout {

// Whether anything in the block container `box` is sized or offset by a percentage of its height.
bool has_percentage_height_content(const Context& context, const Box& box);

// Context::contribution() for a box with an automatic width that is stretched to `height`. That
// reaches the width through any aspect ratio, its own or a child's.
IntrinsicWidths stretched_contribution(Context& context, const Box& box, double height);

// `box` under `constraints`, which give it a height. `measured` is its layout at some other height,
// and is reused if it has the same width and the height cannot matter to the content.
std::shared_ptr<const LaidOut> lay_out_at_height(Context& context, const Box& box,
                                                 const Constraints& constraints,
                                                 std::shared_ptr<const LaidOut> measured);

}  // namespace askew::layout
