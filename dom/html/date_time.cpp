#include "dom/html/date_time.h"

#include "base/text.h"

namespace askew::dom {
namespace {

constexpr int kLastYear = 275'760;  // That of JavaScript's last date, as in browsers.

bool is_leap_year(int year) { return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0); }

int days_in_month(int year, int month) {
  if (month == 2) return is_leap_year(year) ? 29 : 28;
  return month == 4 || month == 6 || month == 9 || month == 11 ? 30 : 31;
}

// A year has 53 if it ends on a Thursday, or if the one before ends on a Wednesday.
int weeks_in_year(int year) {
  const auto last_weekday = [](int y) { return (y + y / 4 - y / 100 + y / 400) % 7; };
  return last_weekday(year) == 4 || last_weekday(year - 1) == 3 ? 53 : 52;
}

// Each step says whether the text went on as it should.
class DateTimeReader {
 public:
  explicit DateTimeReader(std::string_view text) : rest_(text) {}

  std::optional<DateTime> read(InputType type) {
    bool is_valid = false;
    switch (type) {
      case InputType::Date: is_valid = date(); break;
      case InputType::Time: is_valid = time(); break;
      case InputType::Month: is_valid = month(); break;
      case InputType::Week: is_valid = week(); break;
      case InputType::DatetimeLocal: is_valid = date() && (take("T") || take(" ")) && time(); break;
      default: break;
    }
    return is_valid && rest_.empty() ? std::optional(value_) : std::nullopt;
  }

 private:
  bool take(std::string_view text) {
    if (!rest_.starts_with(text)) return false;
    rest_.remove_prefix(text.size());
    return true;
  }

  // Gives how many there were.
  int digits(int& number) {
    constexpr int kMostDigits = 9;  // They fit in an int.
    int count = 0;
    for (number = 0; count < kMostDigits && !rest_.empty() && is_ascii_digit(rest_[0]); ++count) {
      number = 10 * number + (rest_[0] - '0');
      rest_.remove_prefix(1);
    }
    return count;
  }

  bool two_digits(int& number, int least, int most) {
    return digits(number) == 2 && number >= least && number <= most;
  }

  bool year() { return digits(value_.year) >= 4 && value_.year > 0 && value_.year <= kLastYear; }
  bool month() { return year() && take("-") && two_digits(value_.month, 1, 12); }
  bool week() {
    return year() && take("-W") && two_digits(value_.week, 1, weeks_in_year(value_.year));
  }
  bool date() {
    return month() && take("-") &&
           two_digits(value_.day, 1, days_in_month(value_.year, value_.month));
  }

  bool time() {
    if (!two_digits(value_.hour, 0, 23) || !take(":") || !two_digits(value_.minute, 0, 59)) {
      return false;
    }
    if (!take(":")) return true;
    int fraction = 0;
    return two_digits(value_.second, 0, 59) && (!take(".") || digits(fraction) > 0);
  }

  std::string_view rest_;
  DateTime value_;
};

}  // namespace

std::optional<DateTime> parse_date_time(InputType type, std::string_view text) {
  return DateTimeReader(text).read(type);
}

}  // namespace askew::dom
