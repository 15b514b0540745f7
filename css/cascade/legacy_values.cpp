#include "css/cascade/legacy_values.h"

#include <algorithm>
#include <array>

#include "base/text.h"
#include "css/syntax/characters.h"
#include "css/values/parse.h"

namespace askew::css {
namespace {

// The number at the start of `text`, made of digits and the given other characters.
std::optional<double> take_plain_number(std::string_view& text, std::string_view characters) {
  text = trim(text);
  if (text.empty() || !is_ascii_digit(text.front())) return std::nullopt;
  std::string_view digits = text.substr(0, text.find_first_not_of(characters));
  text.remove_prefix(digits.size());
  return take_number(digits);
}

bool is_color_name_or_short_hex(std::string_view text) {
  const std::string_view name = text.size() == 4 && text.front() == '#' ? text.substr(1) : text;
  if (!std::ranges::all_of(name, is_name_character)) return false;
  const std::vector<Token> tokens = tokenize(text);
  TokenStream in(tokens);
  return parse_color(in, {}).has_value();
}

}  // namespace

std::optional<int> legacy_integer(std::string_view text) {
  constexpr double kLargest = 1e9;
  const std::optional<double> number = take_plain_number(text, "0123456789");
  if (!number) return std::nullopt;
  return static_cast<int>(std::min(*number, kLargest));
}

std::optional<std::string> legacy_pixels(std::string_view text) {
  const std::optional<int> pixels = legacy_integer(text);
  if (!pixels) return std::nullopt;
  return std::to_string(*pixels) + "px";
}

std::optional<std::string> legacy_dimension(std::string_view text) {
  const std::optional<double> number = take_plain_number(text, "0123456789.");
  if (!number) return std::nullopt;
  return format_number(*number) + (text.starts_with('%') ? "%" : "px");
}

// https://html.spec.whatwg.org/multipage/common-microsyntaxes.html#rules-for-parsing-a-legacy-colour-value
std::optional<std::string> legacy_color(std::string_view text) {
  text = trim(text).substr(0, 128);
  if (text.empty() || equals_ignoring_case(text, "transparent")) return std::nullopt;
  if (is_color_name_or_short_hex(text)) return std::string(text);

  std::string digits(text.substr(text.starts_with('#') ? 1 : 0));
  std::ranges::replace_if(
      digits, [](char c) { return !hex_digit_value(c); }, '0');
  while (digits.empty() || digits.size() % 3 != 0) digits += '0';
  const std::size_t length = digits.size() / 3;
  std::size_t start = length > 8 ? length - 8 : 0;
  const auto all_are_zero = [&](std::size_t i) {
    return digits[i] == '0' && digits[length + i] == '0' && digits[2 * length + i] == '0';
  };
  while (length - start > 2 && all_are_zero(start)) ++start;

  std::string color = "#";
  for (std::size_t channel = 0; channel < 3; ++channel) {
    if (length == 1) color += '0';
    color += digits.substr(channel * length + start, std::min<std::size_t>(length, 2));
  }
  return color;
}

// https://html.spec.whatwg.org/multipage/rendering.html#rules-for-parsing-a-legacy-font-size
std::optional<std::string> legacy_font_size(std::string_view text) {
  constexpr std::array kSizes = {"x-small", "small",    "medium",   "large",
                                 "x-large", "xx-large", "xxx-large"};
  constexpr int kMedium = 3;
  text = trim(text);
  const bool is_relative = text.starts_with('+') || text.starts_with('-');
  std::optional<int> size = legacy_integer(text.substr(is_relative ? 1 : 0));
  if (!size) return std::nullopt;
  if (is_relative) size = text.starts_with('+') ? kMedium + *size : kMedium - *size;
  return kSizes[std::clamp<int>(*size, 1, kSizes.size()) - 1];
}

}  // namespace askew::css
