#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "css/syntax/token.h"

namespace askew::browser {

// The valid value that an invalid one was probably meant to be. It undoes the usual slips, such as
// a missing unit or a stray comma, alone and together, until the value parses.
std::optional<std::string> repair_value(std::string_view property, css::Tokens value);

// Whether two names differ only in letter case, or by a slip or two of the keyboard.
bool is_misspelling(std::string_view written, std::string_view meant);

}  // namespace askew::browser
