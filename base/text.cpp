#include "base/text.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdio>

namespace askew {
namespace {

bool is_control(char32_t c) {
  const bool reorders_text = (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
  return c < 0x20 || (c >= 0x7F && c <= 0x9F) || reorders_text;
}

bool is_scalar_value(char32_t c) { return c <= 0x10FFFF && !is_surrogate(c); }

}  // namespace

std::string ascii_lower(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) c = ascii_lower(c);
  return lower;
}

bool equals_ignoring_case(std::string_view a, std::string_view b) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                    [](char x, char y) { return ascii_lower(x) == ascii_lower(y); });
}

std::string_view trim(std::string_view text) {
  while (!text.empty() && is_ascii_space(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_ascii_space(text.back())) text.remove_suffix(1);
  return text;
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  while (true) {
    const std::size_t end = text.find(separator);
    parts.push_back(trim(text.substr(0, end)));
    if (end == std::string_view::npos) return parts;
    text.remove_prefix(end + 1);
  }
}

std::vector<std::string_view> split_at_spaces(std::string_view text) {
  std::vector<std::string_view> words;
  for (text = trim(text); !text.empty(); text = trim(text.substr(words.back().size()))) {
    words.push_back(text.substr(0, text.find_first_of(" \t\n\r\f")));
  }
  return words;
}

// https://encoding.spec.whatwg.org/#utf-8-decoder
char32_t next_code_point(std::string_view text, std::size_t& position) {
  const auto lead = static_cast<unsigned char>(text[position++]);
  if (lead < 0x80) return lead;
  if (lead < 0xC2 || lead > 0xF4) return kReplacementCharacter;
  const int continuations = lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
  // Narrower bounds on the second byte rule out overlong forms, surrogates and what is past
  // Unicode.
  int lower = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
  int upper = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
  char32_t code_point = lead & (0x3F >> continuations);
  for (int i = 0; i < continuations; ++i, lower = 0x80, upper = 0xBF) {
    const int byte = position < text.size() ? static_cast<unsigned char>(text[position]) : 0;
    if (byte < lower || byte > upper) return kReplacementCharacter;
    code_point = code_point << 6 | (byte & 0x3F);
    ++position;
  }
  return code_point;
}

void append_utf8(std::string& text, char32_t code_point) {
  if (!is_scalar_value(code_point)) code_point = kReplacementCharacter;
  if (code_point < 0x80) {
    text += static_cast<char>(code_point);
    return;
  }
  const int continuations = code_point < 0x800 ? 1 : code_point < 0x10000 ? 2 : 3;
  constexpr std::array<char32_t, 4> kLead{0, 0xC0, 0xE0, 0xF0};
  text += static_cast<char>(kLead[continuations] | code_point >> (6 * continuations));
  for (int i = continuations - 1; i >= 0; --i) {
    text += static_cast<char>(0x80 | (code_point >> (6 * i) & 0x3F));
  }
}

void replace_nulls(std::string& text) {
  if (text.find('\0') == std::string::npos) return;
  std::string replaced;
  for (const char c : text) {
    if (c == '\0') {
      append_utf8(replaced, kReplacementCharacter);
    } else {
      replaced += c;
    }
  }
  text = std::move(replaced);
}

bool is_ascii(std::string_view text) {
  return std::ranges::all_of(text, [](unsigned char byte) { return byte < 0x80; });
}

std::string printable(std::string_view text) {
  std::string result;
  for (std::size_t position = 0; position < text.size();) {
    const char32_t c = next_code_point(text, position);
    if (is_control(c)) {
      std::array<char, 16> escape{};
      std::snprintf(escape.data(), escape.size(), "\\u%04x", static_cast<unsigned>(c));
      result += escape.data();
    } else {
      append_utf8(result, c);
    }
  }
  return result;
}

std::optional<double> take_number(std::string_view& text) {
  const bool has_sign = text.starts_with('+') || text.starts_with('-');
  const std::string_view digits = text.substr(has_sign ? 1 : 0);
  if (digits.empty() || !(is_ascii_digit(digits[0]) || digits[0] == '.')) return std::nullopt;
  double number = 0;
  const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), number);
  if (error != std::errc()) return std::nullopt;
  if (text[0] == '-') number = -number;
  text.remove_prefix(end - text.data());
  return number;
}

std::string format_number(double number) {
  if (number == 0) return "0";  // Also for -0.
  std::array<char, 32> buffer{};
  char* const start = buffer.data();
  return {start,
          std::to_chars(start, start + buffer.size(), number, std::chars_format::general, 6).ptr};
}

}  // namespace askew
