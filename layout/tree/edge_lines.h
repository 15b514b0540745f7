#pragma once

#include "layout/box.h"

namespace askew::layout {

// Tells the boxes that hold the first and last formatted lines of a block container about its
// ::first-line and its `text-box-trim`. They may be the container itself, or blocks inside it.
// https://drafts.csswg.org/css-pseudo-4/#first-formatted-line
void mark_edge_lines(Box& container);

}  // namespace askew::layout
