#include "css/values/length.h"

#include <algorithm>
#include <cmath>

#include "base/text.h"
#include "css/values/math_expression.h"
#include "css/values/parse.h"

namespace askew::css {

double Length::resolve_percentage(double basis) const {
  const double result = to_finite(px + percent * basis / 100 + (math ? math->evaluate(basis) : 0));
  return non_negative ? std::max(result, 0.0) : result;
}

bool Length::operator==(const Length& other) const {
  const bool same_math = math == other.math || (math && other.math && *math == *other.math);
  return px == other.px && percent == other.percent && form == other.form && same_math;
}

Length weighted_sum(const Length& a, double a_weight, const Length& b, double b_weight) {
  Length sum{.px = to_finite(a.px * a_weight + b.px * b_weight),
             .percent = to_finite(a.percent * a_weight + b.percent * b_weight),
             .non_negative = a.non_negative || b.non_negative};
  MathExpression math{MathExpression::Operator::Sum};
  if (a.math && a_weight != 0) math.operands.push_back(a.math->times(a_weight));
  if (b.math && b_weight != 0) math.operands.push_back(b.math->times(b_weight));
  if (!math.operands.empty()) sum.math = std::make_shared<const MathExpression>(std::move(math));
  if (a.has_percentage() || b.has_percentage()) {
    sum.form = sum.px == 0 && !sum.math ? Length::Form::Percent : Length::Form::Calc;
  }
  return sum;
}

// https://drafts.csswg.org/css-values-4/#calc-serialize
std::string serialize(const Length& length) {
  if (!length.has_percentage()) return format_number(length.px) + "px";
  const std::string percent = format_number(length.percent) + "%";
  const std::string pixels = (length.px < 0 ? " - " : " + ") + format_number(std::abs(length.px));
  if (!length.math) return length.px == 0 ? percent : "calc(" + percent + pixels + "px)";
  const std::string math = serialize(*length.math);
  if (length.px != 0 || length.percent != 0) {
    return "calc(" + percent + pixels + "px + " + math + ")";
  }
  return math.starts_with('(') ? "calc" + math : math;
}

}  // namespace askew::css
