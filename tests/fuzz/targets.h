#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace askew::fuzz {

std::vector<std::string_view> target_names();

// Feeds any bytes to one of askew's parsers, and what they parse to to the stages after it. Says
// whether askew took them or refused them with an Error: anything else is a bug. A page can read
// no file outside `root`.
bool run_target(std::string_view name, std::string_view input, const std::string& root);

}  // namespace askew::fuzz
