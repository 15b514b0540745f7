#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "base/word_list.h"

// The properties that Chromium knows and askew does not draw.
namespace askew::css {

// Where a property can change a picture.
enum class Reach : std::uint8_t {
  Nowhere,
  AnyBox,
  BoxWithText,  // Its own, or a descendant's.
  FloatedBox,
  OutOfFlow,    // An absolutely positioned box.
  RoundedBox,   // A box with a border radius.
  OldFlexBox,   // A box with `display: -webkit-box`.
  OldFlexItem,  // A child of one.
};

struct UndrawnProperties {
  WordList names;
  Reach reach = Reach::AnyBox;
  // A value that has no other words than these asks for what askew draws anyway.
  WordList neutral_words;
};

// `name` is in lower case. Null for a property that askew draws, or that Chromium does not know.
const UndrawnProperties* find_undrawn_property(std::string_view name);
// Those that reach nowhere. They are valid with any value.
std::vector<std::string_view> properties_without_effect();

}  // namespace askew::css
