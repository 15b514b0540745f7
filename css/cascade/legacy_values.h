#pragma once

#include <optional>
#include <string>
#include <string_view>

// HTML's forgiving ways of reading attributes. Those that give text give it as CSS.
// https://html.spec.whatwg.org/multipage/common-microsyntaxes.html
namespace askew::css {

std::optional<int> legacy_integer(std::string_view text);  // Not negative.
std::optional<std::string> legacy_pixels(std::string_view text);
std::optional<std::string> legacy_dimension(std::string_view text);  // Pixels or a percentage.
std::optional<std::string> legacy_color(std::string_view text);
std::optional<std::string> legacy_font_size(std::string_view text);

}  // namespace askew::css
