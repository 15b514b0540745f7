#pragma once

#include <compare>
#include <optional>
#include <string_view>

#include "dom/html/forms.h"

// https://html.spec.whatwg.org/multipage/common-microsyntaxes.html#dates-and-times
namespace askew::dom {

// The value of a date or time field. What its type does not have is zero.
struct DateTime {
  int year = 0;
  int month = 0;
  int week = 0;
  int day = 0;
  int hour = 0;
  int minute = 0;
  int second = 0;

  auto operator<=>(const DateTime&) const = default;  // NOLINT(modernize-use-nullptr)
};

constexpr bool is_date_or_time(InputType type) {
  return type >= InputType::Date && type <= InputType::DatetimeLocal;
}

// Nothing unless `text` is a valid value for a field of this type.
std::optional<DateTime> parse_date_time(InputType type, std::string_view text);

}  // namespace askew::dom
