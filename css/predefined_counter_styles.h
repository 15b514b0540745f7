#pragma once

#include <optional>
#include <string_view>

#include "css/counter_style.h"

// https://drafts.csswg.org/css-counter-styles-3/#predefined-counters
namespace askew::css {

bool is_predefined_counter_style(std::string_view name);

// A style with an algorithm of its own comes with the additive system and no symbols.
std::optional<CounterStyle> predefined_counter_style(std::string_view name);

}  // namespace askew::css
