#pragma once

#include "base/text.h"

// The classes of characters in CSS text, over UTF-8 bytes.
// https://drafts.csswg.org/css-syntax-3/#tokenizer-definitions
namespace askew::css {

constexpr bool is_name_start(char c) {
  const char lower = ascii_lower(c);
  return (lower >= 'a' && lower <= 'z') || c == '_' || static_cast<unsigned char>(c) >= 0x80;
}

constexpr bool is_name_character(char c) {
  return is_name_start(c) || is_ascii_digit(c) || c == '-';
}

constexpr bool is_control_character(char c) {
  return static_cast<unsigned char>(c) < 0x20 || c == 0x7F;
}

constexpr bool needs_escape_in_url(char c) {
  return is_control_character(c) || c == '"' || c == '\'' || c == '(' || c == '\\';
}

}  // namespace askew::css
