#include "dom/html_parser/character_references.h"

#include <algorithm>

#include "base/text.h"
#include "dom/encoding/decoders.h"

namespace askew::dom::html_parser {
namespace {

constexpr std::size_t kLongestName = 32;  // "CounterClockwiseContourIntegral;"

// The row holds its name rather than a pointer to it, so that loading the program need not touch
// it.
struct NamedCharacter {
  char name[kLongestName + 1];  // With its semicolon, unless it is a legacy form that needs none.
  char32_t first;
  char32_t second;  // Zero for most.

  std::string_view key() const { return name; }
};

constexpr NamedCharacter kNamedCharacters[] = {
#include "named_characters.inc"
};

bool append_named(std::string& text, std::string_view name) {
  const auto* row = std::ranges::lower_bound(kNamedCharacters, name, {}, &NamedCharacter::key);
  if (row == std::end(kNamedCharacters) || row->key() != name) return false;
  append_utf8(text, row->first);
  if (row->second != 0) append_utf8(text, row->second);
  return true;
}

// These two get what follows the '&', and give how much of it they used: 0 if it is no reference.

// https://html.spec.whatwg.org/multipage/parsing.html#named-character-reference-state
std::size_t append_named_reference(std::string& text, std::string_view rest, ReferencePlace place) {
  rest = rest.substr(0, kLongestName);
  const std::size_t letters = std::ranges::find_if_not(rest, is_ascii_alphanumeric) - rest.begin();
  const std::string_view after = rest.substr(letters);
  if (after.starts_with(';') && append_named(text, rest.substr(0, letters + 1))) return letters + 1;

  // In a URL such as "?a=1&copy=2", a name with no semicolon is left alone.
  if (place == ReferencePlace::AttributeValue) {
    return !after.starts_with('=') && append_named(text, rest.substr(0, letters)) ? letters : 0;
  }
  constexpr std::size_t kLongestLegacyName = 6;
  for (std::size_t length = std::min(letters, kLongestLegacyName); length > 0; --length) {
    if (append_named(text, rest.substr(0, length))) return length;
  }
  return 0;
}

// https://html.spec.whatwg.org/multipage/parsing.html#numeric-character-reference-state
std::size_t append_numeric_reference(std::string& text, std::string_view rest) {
  constexpr char32_t kPastUnicode = 0x110000;
  const bool is_hexadecimal = rest.starts_with("#x") || rest.starts_with("#X");
  const unsigned base = is_hexadecimal ? 16 : 10;
  const std::size_t start = is_hexadecimal ? 2 : 1;
  std::size_t end = start;
  char32_t code = 0;
  for (; end < rest.size() && hex_digit_value(rest[end]).value_or(base) < base; ++end) {
    code = std::min<char32_t>(code * base + *hex_digit_value(rest[end]), kPastUnicode);
  }
  if (end == start) return 0;

  if (code == 0 || code == kPastUnicode || is_surrogate(code)) {
    append_utf8(text, kReplacementCharacter);
  } else if (code >= 0x80 && code <= 0x9F) {
    // Nobody means these control characters, so they are taken for Windows-1252.
    append_utf8(text, from_windows_1252(code));
  } else {
    append_utf8(text, code);
  }
  return rest.substr(end).starts_with(';') ? end + 1 : end;
}

}  // namespace

void append_decoded(std::string& text, std::string_view source, ReferencePlace place) {
  for (;;) {
    const std::size_t ampersand = source.find('&');
    text += source.substr(0, ampersand);
    if (ampersand == source.npos) return;
    source.remove_prefix(ampersand + 1);
    const std::size_t used = source.starts_with('#') ? append_numeric_reference(text, source)
                                                     : append_named_reference(text, source, place);
    if (used == 0) text += '&';
    source.remove_prefix(used);
  }
}

std::string named_character(std::string_view name) {
  std::string text;
  append_named(text, std::string(name) + ';');
  return text;
}

}  // namespace askew::dom::html_parser
