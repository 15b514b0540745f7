#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "css/values/value_context.h"

namespace askew::css {

// What a numeric value measures. Fraction is the grid's `fr`.
enum class Dimension : std::uint8_t {
  Number,
  Percentage,
  Length,
  Angle,
  Time,
  Resolution,
  Fraction
};

// An amount in its dimension's canonical unit: px, deg, s, dppx or fr.
struct Quantity {
  Dimension dimension = Dimension::Number;
  double amount = 0;
};

// One of `unit`, in any letter case. https://drafts.csswg.org/css-values-4/#lengths
std::optional<Quantity> unit_quantity(std::string_view unit, const ValueContext& context);

}  // namespace askew::css
