#pragma once

#include <algorithm>
#include <climits>
#include <optional>
#include <string_view>

#include "base/text.h"
#include "dom/document.h"

namespace askew::layout {

// The number at the start of an attribute's value.
inline std::optional<double> number_attribute(const dom::Element& element, std::string_view name) {
  std::string_view text = trim(element.attribute(name).value_or(""));
  return take_number(text);
}

inline std::optional<int> integer_attribute(const dom::Element& element, std::string_view name) {
  const std::optional<double> number = number_attribute(element, name);
  if (!number) return std::nullopt;
  return static_cast<int>(std::clamp<double>(*number, INT_MIN, INT_MAX));
}

}  // namespace askew::layout
