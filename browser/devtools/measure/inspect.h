#pragma once

#include <string>
#include <string_view>

namespace askew::browser {

class Page;

enum class InspectFormat { Text, Json };

// What `askew inspect` prints for the elements that match. Throws an Error if none does.
std::string inspect(Page& page, std::string_view selector, InspectFormat format);

}  // namespace askew::browser
