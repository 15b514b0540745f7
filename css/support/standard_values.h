#pragma once

#include "css/property.h"

namespace askew::css {

// For a value that askew could not read: whether it holds a function or a keyword that Chromium
// knows there. If not, Chromium drops the declaration too.
bool is_undrawn_value(const Declarable& declarable, Tokens value);

}  // namespace askew::css
