#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace askew::browser {

// One function of `transform`, or the whole value of another property, as it is written. It is cut
// up so that its numbers can be dragged.
struct Term {
  struct Number {
    std::string before;  // The text between this number and the one before.
    double value = 0;
    std::string unit;

    std::string text() const;
  };

  std::vector<Number> numbers;
  std::string rest;
  bool is_on = true;  // One that is switched off is kept in the value, as a comment.

  static Term parse(std::string_view text);
  std::string text() const;
};

bool takes_function_list(std::string_view property);
std::vector<Term> terms_in(std::string_view property, std::string_view value);
std::string value_of(std::string_view property, const std::vector<Term>& terms);

}  // namespace askew::browser
