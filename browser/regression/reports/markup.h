#pragma once

#include <string>
#include <string_view>

// Writing HTML and XML that hold a page's text.
namespace askew::browser {

// Any bytes as text, between tags or in a quoted attribute.
std::string escape_markup(std::string_view text);

std::string markup_attribute(std::string_view name, std::string_view value);  // After a space.

std::string png_data_url(std::string_view png);

}  // namespace askew::browser
