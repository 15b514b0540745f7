#include "browser/output/wording.h"

#include <cmath>

#include "base/text.h"

namespace askew::browser {

std::string counted(std::size_t number, std::string_view singular, std::string_view plural) {
  std::string text = std::to_string(number) + " ";
  if (number == 1) return text.append(singular);
  return plural.empty() ? text.append(singular).append("s") : text.append(plural);
}

std::string two_decimals(double number) { return format_number(std::round(number * 100) / 100); }

}  // namespace askew::browser
