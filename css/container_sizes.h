#pragma once

#include <unordered_map>

#include "css/styled_node.h"

namespace askew::css {

// What layout found, for each size container that has a box to which containment applies.
using ContainerSizes = std::unordered_map<const StyledNode*, ContainerSize>;

}  // namespace askew::css
