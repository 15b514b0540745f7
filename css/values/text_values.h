#pragma once

#include <cstdint>

#include "css/values/keywords.h"
#include "css/values/length.h"

// The computed values of the text and text decoration properties that are more than a keyword.
namespace askew::css {

struct TextIndent {
  Length length;
  bool hanging = false;
  bool each_line = false;
  bool operator==(const TextIndent&) const = default;
};

struct TabSize {
  double amount = 0;  // In spaces, or in pixels.
  bool is_length = false;
  bool operator==(const TabSize&) const = default;
};

// The fewest characters in a word that is hyphenated, and on each side of the hyphen. 0 is `auto`.
struct HyphenationLimits {
  std::uint8_t word = 0;
  std::uint8_t before = 0;
  std::uint8_t after = 0;
  bool operator==(const HyphenationLimits&) const = default;
};

struct TextBoxEdge {
  TextEdge over = TextEdge::Text;
  TextEdge under = TextEdge::Text;
  bool operator==(const TextBoxEdge&) const = default;
};

constexpr bool trims_start(TextBoxTrim trim) {
  return trim == TextBoxTrim::TrimStart || trim == TextBoxTrim::TrimBoth;
}
constexpr bool trims_end(TextBoxTrim trim) {
  return trim == TextBoxTrim::TrimEnd || trim == TextBoxTrim::TrimBoth;
}

struct DecorationThickness {
  LengthOrAuto length;
  bool from_font = false;
  bool operator==(const DecorationThickness&) const = default;
};

struct UnderlinePosition {
  bool from_font = false;
  bool under = false;
  bool left = false;
  bool right = false;
  bool operator==(const UnderlinePosition&) const = default;
};

struct EmphasisStyle {
  char32_t mark = 0;           // 0 for `none`.
  char32_t vertical_mark = 0;  // The same, unless the shape was left to the writing mode.
  bool operator==(const EmphasisStyle&) const = default;
};

struct EmphasisPosition {
  bool under = false;
  bool left = false;
  bool operator==(const EmphasisPosition&) const = default;
};

}  // namespace askew::css
