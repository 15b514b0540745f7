#pragma once

#include <string>
#include <string_view>

// Numbers as messages and reports give them.
namespace askew::browser {

// Such as "1 page" or "20 pages".
std::string counted(std::size_t number, std::string_view singular, std::string_view plural = {});
// Rounded to a hundredth, which for pixels is finer than layout. It has no trailing zeros.
std::string two_decimals(double number);

}  // namespace askew::browser
