#pragma once

#include <string_view>

namespace askew::browser {

std::string_view program_version();  // Such as "askew 1.2.3".

}  // namespace askew::browser
