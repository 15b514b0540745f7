#pragma once

#include <optional>
#include <string_view>

#include "css/values/color.h"

namespace askew::css {

// A named or system colour, or `transparent`, in any letter case.
std::optional<Color> find_named_color(std::string_view name);

}  // namespace askew::css
