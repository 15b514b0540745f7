#pragma once

#include <string_view>

#include "css/values/media_state.h"
#include "geometry/rect.h"

// Values as people write them in flags and in askew.toml. Each throws an Error that says what it
// expected.
namespace askew::browser {

Size parse_size(std::string_view text);       // "800x600"
double parse_scale(std::string_view text);    // "1.5"
double parse_seconds(std::string_view text);  // "250ms" or "2s"
css::ColorScheme parse_color_scheme(std::string_view text);
css::MediaType parse_media_type(std::string_view text);
double parse_number(std::string_view text, double least, double most);
int parse_whole_number(std::string_view text, int least, int most);

}  // namespace askew::browser
