#pragma once

#include <optional>
#include <string_view>

#include "css/values/color.h"
#include "css/values/media_state.h"

namespace askew::css {

// A named or system colour, or `transparent`, in any letter case.
std::optional<Color> find_named_color(std::string_view name, ColorScheme scheme);

Color canvas_color(ColorScheme scheme);
Color canvas_text_color(ColorScheme scheme);

}  // namespace askew::css
