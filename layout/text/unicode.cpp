#include "layout/text/unicode.h"

#include <hb.h>

#include <algorithm>
#include <clocale>
#include <cwctype>
#include <utility>

#include "base/text.h"

namespace askew::layout {
namespace {

constexpr char32_t kFirstNonAscii = 0x80;

hb_unicode_general_category_t category_of(char32_t c) {
  return hb_unicode_general_category(hb_unicode_funcs_get_default(), c);
}

bool is_continuation_byte(char byte) { return (byte & 0xC0) == 0x80; }
bool is_regional_indicator(char32_t c) { return c >= 0x1F1E6 && c <= 0x1F1FF; }
bool is_skin_tone(char32_t c) { return c >= 0x1F3FB && c <= 0x1F3FF; }
bool is_emoji_tag(char32_t c) { return c >= 0xE0020 && c <= 0xE007F; }

// The C library's Unicode tables, whatever the locale of the process. Null if it has none.
locale_t unicode_locale() {
  static const locale_t locale = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
  return locale;
}

char32_t simple_uppercase(char32_t c) {
  if (c < kFirstNonAscii) return c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c;
  return unicode_locale() ? towupper_l(c, unicode_locale()) : c;
}

}  // namespace

bool is_ascii(std::string_view text) {
  return std::all_of(text.begin(), text.end(),
                     [](unsigned char byte) { return byte < kFirstNonAscii; });
}

bool is_letter_or_number(char32_t c) {
  const auto category = category_of(c);
  return (category >= HB_UNICODE_GENERAL_CATEGORY_LOWERCASE_LETTER &&
          category <= HB_UNICODE_GENERAL_CATEGORY_UPPERCASE_LETTER) ||
         (category >= HB_UNICODE_GENERAL_CATEGORY_DECIMAL_NUMBER &&
          category <= HB_UNICODE_GENERAL_CATEGORY_OTHER_NUMBER);
}

bool is_mark(char32_t c) {
  if (c < kFirstNonAscii) return false;
  const auto category = category_of(c);
  return category >= HB_UNICODE_GENERAL_CATEGORY_SPACING_MARK &&
         category <= HB_UNICODE_GENERAL_CATEGORY_NON_SPACING_MARK;
}

bool is_space_separator(char32_t c) {
  return category_of(c) == HB_UNICODE_GENERAL_CATEGORY_SPACE_SEPARATOR;
}

bool is_invisible(char32_t c) {
  if (c < kFirstNonAscii) return false;
  const bool is_selector = (c >= 0xFE00 && c <= 0xFE0F) || (c >= 0xE0100 && c <= 0xE01EF);
  return is_selector || category_of(c) == HB_UNICODE_GENERAL_CATEGORY_FORMAT;
}

bool is_pictograph(char32_t c) {
  return (c >= 0x1F300 && c <= 0x1FAFF) || is_regional_indicator(c);
}

char32_t first_code_point(std::string_view text) {
  std::size_t position = 0;
  return text.empty() ? 0 : next_code_point(text, position);
}

char32_t last_code_point(std::string_view text) {
  if (text.empty()) return 0;
  std::size_t start = text.size() - 1;
  while (start > 0 && is_continuation_byte(text[start])) --start;
  return next_code_point(text, start);
}

// https://www.unicode.org/reports/tr29/#Grapheme_Cluster_Boundary_Rules, but for Hangul jamo.
std::size_t grapheme_end(std::string_view text, std::size_t start) {
  std::size_t end = start;
  char32_t previous = next_code_point(text, end);
  bool is_half_a_flag = is_regional_indicator(previous);
  while (end < text.size()) {
    std::size_t after = end;
    const char32_t c = next_code_point(text, after);
    const bool extends = is_mark(c) || c == kZeroWidthJoiner || is_skin_tone(c) || is_emoji_tag(c);
    const bool is_joined =
        previous == kZeroWidthJoiner && category_of(c) == HB_UNICODE_GENERAL_CATEGORY_OTHER_SYMBOL;
    if (!extends && !is_joined && !(is_half_a_flag && is_regional_indicator(c))) break;
    is_half_a_flag = false;
    previous = c;
    end = after;
  }
  return end;
}

void append_uppercase(std::string& text, char32_t c) {
  static constexpr std::pair<char32_t, std::string_view> kExpansions[] = {
      {U'ß', "SS"},  {U'ﬀ', "FF"},  {U'ﬁ', "FI"}, {U'ﬂ', "FL"},
      {U'ﬃ', "FFI"}, {U'ﬄ', "FFL"}, {U'ﬅ', "ST"}, {U'ﬆ', "ST"}};
  for (const auto& [letter, expansion] : kExpansions) {
    if (c != letter) continue;
    text += expansion;
    return;
  }
  append_utf8(text, simple_uppercase(c));
}

char32_t to_lowercase(char32_t c) {
  if (c < kFirstNonAscii) return ascii_lower(static_cast<char>(c));
  return unicode_locale() ? towlower_l(c, unicode_locale()) : c;
}

char32_t to_titlecase(char32_t c) {
  // Each digraph lies between its upper and lower case forms.
  for (const char32_t digraph : {U'ǅ', U'ǈ', U'ǋ', U'ǲ'}) {
    if (c + 1 >= digraph && c <= digraph + 1) return digraph;
  }
  return simple_uppercase(c);
}

}  // namespace askew::layout
