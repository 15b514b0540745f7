#pragma once

#include "base/limits.h"

namespace askew::dom::limits {
using namespace askew::limits;

inline constexpr Limit kAttributes{"attributes of an element", 512};
inline constexpr Limit kParserBytes{"HTML parser memory", 640 << 20};
inline constexpr Limit kImageBytes{"decoded image memory", 640 << 20};

}  // namespace askew::dom::limits
