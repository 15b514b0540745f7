#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace askew::layout {

// `value` in a predefined counter style that no @counter-style rule could describe.
// https://drafts.csswg.org/css-counter-styles-3/#complex-predefined-counters
std::string algorithmic_counter_text(std::string_view style, std::uint32_t value);

}  // namespace askew::layout
