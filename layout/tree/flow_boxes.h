#pragma once

#include "layout/box.h"
#include "layout/layout.h"

namespace askew::layout {

// The last step in making a box tree. It wraps each box whose writing mode differs from its
// parent's, gives multi-column containers their column flow, and drops the content that
// `content-visibility` skips.
void add_flow_boxes(const LayoutInput& input, Box& outermost);

}  // namespace askew::layout
