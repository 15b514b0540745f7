#pragma once

#include <string>
#include <string_view>

namespace askew::browser {

// The path of one of askew's own pages, such as "lessons/index.html". They are found from where the
// program is, in an installation or a build folder. Throws an Error if the page is missing.
std::string bundled_page(std::string_view name);

}  // namespace askew::browser
