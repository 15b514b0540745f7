#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

// Text helpers that never depend on the locale. Strings are UTF-8 throughout askew.
namespace askew {

inline constexpr char32_t kReplacementCharacter = 0xFFFD;

constexpr bool is_surrogate(char32_t c) { return c >= 0xD800 && c <= 0xDFFF; }
constexpr bool is_ascii_space(char32_t c) {
  return c == ' ' || c == '\t' || c == '\n' || c == '\r' || c == '\f';
}
constexpr bool is_ascii_digit(char32_t c) { return c >= '0' && c <= '9'; }
constexpr bool is_ascii_letter(char32_t c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}
constexpr bool is_ascii_alphanumeric(char32_t c) { return is_ascii_letter(c) || is_ascii_digit(c); }
constexpr char ascii_lower(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c + 32) : c; }

constexpr std::optional<unsigned> hex_digit_value(char c) {
  const char lower = ascii_lower(c);
  if (is_ascii_digit(c)) return c - '0';
  if (lower >= 'a' && lower <= 'f') return lower - 'a' + 10;
  return std::nullopt;
}

std::string ascii_lower(std::string_view text);
bool equals_ignoring_case(std::string_view a, std::string_view b);
std::string_view trim(std::string_view text);

// The trimmed parts between separators, empty ones included.
std::vector<std::string_view> split(std::string_view text, char separator);
std::vector<std::string_view> split_at_spaces(std::string_view text);

// Reads the code point at `position` and moves past it. Malformed bytes give U+FFFD.
char32_t next_code_point(std::string_view text, std::size_t& position);
void append_utf8(std::string& text, char32_t code_point);
void replace_nulls(std::string& text);  // With U+FFFD.
bool is_ascii(std::string_view text);

// `text` with control characters and malformed bytes spelt out, so a terminal shows it as text.
std::string printable(std::string_view text);

// Takes a finite decimal number, with optional sign and exponent, from the front of `text`.
std::optional<double> take_number(std::string_view& text);

// Six significant digits, as browsers print CSS numbers.
std::string format_number(double number);

}  // namespace askew
