#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "css/syntax/token.h"
#include "css/values/math_expression.h"
#include "css/values/units.h"

namespace askew::css {

// A keyword that stands for a number, as the channels of a relative colour do.
struct NamedNumber {
  std::string_view name;
  double value = 0;
};

struct MathScope {
  Dimension percentages_of = Dimension::Percentage;  // What a percentage may be added to.
  std::span<const NamedNumber> names;
};

struct Calculation {
  Dimension dimension = Dimension::Number;
  MathExpression expression;
};

// A number, percentage, dimension or math function. Nothing if its types do not agree.
std::optional<Calculation> parse_calculation(const Token& token, const ValueContext& context,
                                             const MathScope& scope = {});

// The same, worked out and finite, where a percentage is a dimension of its own.
std::optional<Quantity> parse_quantity(const Token& token, const ValueContext& context,
                                       std::span<const NamedNumber> names = {});

}  // namespace askew::css
