#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "css/values/keywords.h"

// The Unicode bidirectional algorithm, through ICU.
// https://www.unicode.org/reports/tr9/
namespace askew::layout {

using BidiLevel = std::uint8_t;  // Odd levels run from right to left.

inline bool is_rtl(BidiLevel level) { return level % 2 == 1; }

// Whether any character could leave left-to-right order in a left-to-right paragraph.
bool may_need_reordering(std::string_view text);

struct BidiParagraph {
  BidiLevel base = 0;
  std::vector<BidiLevel> levels;  // One for each character.
};

// With no `direction`, the first strong character decides.
BidiParagraph resolve_bidi(std::u32string_view text, std::optional<css::Direction> direction);

// The indices of a line's runs, from left to right.
std::vector<std::size_t> visual_order(const std::vector<BidiLevel>& levels);

}  // namespace askew::layout
