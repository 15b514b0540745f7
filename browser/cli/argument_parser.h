#pragma once

#include <optional>
#include <string>
#include <vector>

#include "browser/cli/command.h"

namespace askew::browser {

// Hands `words` to the arguments of the usage that the first word names, and gives its index.
// Nothing if help or the version was asked for, and printed. Throws an Error for a bad word.
//
// This is the only user of CLI11, which is slow to compile.
std::optional<std::size_t> parse_arguments(const std::vector<Usage>& usages,
                                           const std::vector<std::string>& words);

}  // namespace askew::browser
