#pragma once

#include "layout/box.h"
#include "layout/layout.h"

namespace askew::layout {

// An anonymous block that stands for the viewport and holds the root element's box, if it has one,
// and then those of the top layer.
// The overflow of `overflow_source` belongs to the viewport, and not to its own box.
Box build_box_tree(const LayoutInput& input, const css::StyledNode* overflow_source);

// An anonymous block that holds the boxes of the children of `node`.
Box build_foreign_box_tree(const LayoutInput& input, const css::StyledNode& node);

// The <body> whose background, overflow and direction may pass to the viewport, or null.
const css::StyledNode* propagating_body(const css::StyledNode& root);

}  // namespace askew::layout
