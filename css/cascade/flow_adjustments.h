#pragma once

#include "css/style.h"

namespace askew::css {

// What writing modes and containment change in a computed style. `parent` is null for the root.
void adjust_for_flow(const Style* parent, Style& style);

}  // namespace askew::css
