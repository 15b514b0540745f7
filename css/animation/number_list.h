#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "css/animation/blend.h"

// Text that animates by the numbers in it: path data, and SVG attributes such as `points`.
namespace askew::css {

struct NumberItem {
  enum class Kind : std::uint8_t { Number, Flag, Word };

  Kind kind = Kind::Number;
  double number = 0;
  std::string text;  // The word or path command, or the number's unit.
};

using NumberList = std::vector<NumberItem>;

// Numbers with optional units, between spaces or commas. Anything else is one word.
NumberList read_number_list(std::string_view text);

// Up to the first error, with every command spelt out and absolute, so that paths of the same
// shape have the same words.
NumberList read_path_data(std::string_view data);

// Nothing unless both have the same words and units in the same places.
std::optional<NumberList> blend_number_lists(const NumberList& a, const NumberList& b, Blend blend);

std::string serialize(const NumberList& list);

}  // namespace askew::css
