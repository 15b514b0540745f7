#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace askew {

// The real path of something that comes with the program, such as "pages/index.html" or "fonts".
// It is found from where the program is, in an installation or a build folder.
std::optional<std::string> find_installed(std::string_view name);

}  // namespace askew
