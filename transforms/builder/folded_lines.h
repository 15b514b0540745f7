#pragma once

#include "transforms/builder/walk.h"

namespace askew::transforms {

// Whether the walk must visit what is on the folded lines of `block`. `walk` is that of its
// children.
bool needs_lines(const layout::Fragment& block, const Walk& walk);

}  // namespace askew::transforms
