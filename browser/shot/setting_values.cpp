#include "browser/shot/setting_values.h"

#include <cmath>
#include <string>

#include "base/error.h"
#include "base/limits.h"
#include "base/text.h"

namespace askew::browser {
namespace {

[[noreturn]] void reject(std::string_view text, const std::string& expected) {
  throw Error("expected " + expected + ", not '" + std::string(text) + "'");
}

std::optional<double> as_number(std::string_view text) {
  const auto number = take_number(text);
  return text.empty() ? number : std::nullopt;
}

bool is_whole(std::optional<double> number) { return number && *number == std::floor(*number); }

}  // namespace

Size parse_size(std::string_view text) {
  const std::string lower = ascii_lower(text);
  const auto sides = split(lower, 'x');
  const auto width = as_number(sides.front());
  const auto height = as_number(sides.back());
  if (sides.size() != 2 || !is_whole(width) || !is_whole(height) || *width < 1 || *height < 1) {
    reject(text, "a size such as 800x600");
  }
  const double longest = std::fmin(std::fmax(*width, *height), 1e9);
  limits::kOutputSide.enforce(static_cast<std::size_t>(longest), text);
  return {*width, *height};
}

double parse_scale(std::string_view text) { return parse_number(text, 0.01, 100); }

double parse_seconds(std::string_view text) {
  constexpr double kLatest = 1e9;  // Past this, doubles cannot tell frames apart well.
  std::string_view unit = text;
  const auto number = take_number(unit);
  const bool has_unit = equals_ignoring_case(unit, "s") || equals_ignoring_case(unit, "ms");
  if (!number || *number < 0 || *number > kLatest || !(has_unit || text == "0")) {
    reject(text, "a time such as 250ms or 2s");
  }
  return unit.size() == 2 ? *number / 1000 : *number;
}

css::ColorScheme parse_color_scheme(std::string_view text) {
  if (text != "light" && text != "dark") reject(text, "light or dark");
  return text == "dark" ? css::ColorScheme::Dark : css::ColorScheme::Light;
}

css::MediaType parse_media_type(std::string_view text) {
  if (text != "screen" && text != "print") reject(text, "screen or print");
  return text == "print" ? css::MediaType::Print : css::MediaType::Screen;
}

double parse_number(std::string_view text, double least, double most) {
  const auto number = as_number(text);
  if (!number || *number < least || *number > most) {
    reject(text, "a number from " + format_number(least) + " to " + format_number(most));
  }
  return *number;
}

int parse_whole_number(std::string_view text, int least, int most) {
  const auto number = as_number(text);
  if (!is_whole(number) || *number < least || *number > most) {
    reject(text, "a whole number from " + std::to_string(least) + " to " + std::to_string(most));
  }
  return static_cast<int>(*number);
}

}  // namespace askew::browser
