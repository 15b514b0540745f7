#include "css/values/math_expression.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

#include "base/text.h"

namespace askew::css {
namespace {

using Operator = MathExpression::Operator;

constexpr double kDegreesPerRadian = 180 / std::numbers::pi;
constexpr double kNaN = std::numeric_limits<double>::quiet_NaN();

// Exact at multiples of 90 degrees, so that tan(90deg) is infinite and cos(90deg) is 0.
double sine(double degrees) {
  const double reduced = std::fmod(degrees, 360);
  return std::fmod(reduced, 180) == 0 ? 0 : std::sin(reduced / kDegreesPerRadian);
}

double cosine(double degrees) { return sine(std::fmod(degrees, 360) + 90); }

double sign(double a) { return a == 0 || std::isnan(a) ? a : std::copysign(1.0, a); }

// https://drafts.csswg.org/css-values-4/#round-func
double round_to_step(Operator strategy, double a, double step) {
  step = std::abs(step);
  if (std::isinf(step) && std::isfinite(a)) {
    const bool away = strategy == (a > 0 ? Operator::RoundUp : Operator::RoundDown) && a != 0;
    return away ? std::copysign(step, a) : 0;
  }
  switch (strategy) {
    case Operator::RoundUp: return std::ceil(a / step) * step;
    case Operator::RoundDown: return std::floor(a / step) * step;
    case Operator::RoundToZero: return std::trunc(a / step) * step;
    default: return std::floor(a / step + 0.5) * step;
  }
}

double modulus(double a, double b) {
  const double remainder = std::fmod(a, b);
  if (remainder == 0 || (remainder < 0) == (b < 0)) return remainder;
  return std::isinf(b) ? kNaN : remainder + b;
}

double apply_unary(Operator op, double a) {
  switch (op) {
    case Operator::Invert: return 1 / a;
    case Operator::Abs:
    case Operator::Hypot: return std::abs(a);
    case Operator::Sign: return sign(a);
    case Operator::Sqrt: return std::sqrt(a);
    case Operator::Exp: return std::exp(a);
    case Operator::Log: return std::log(a);
    case Operator::Sin: return sine(a);
    case Operator::Cos: return cosine(a);
    case Operator::Tan: return sine(a) / cosine(a);
    case Operator::Asin: return std::asin(a) * kDegreesPerRadian;
    case Operator::Acos: return std::acos(a) * kDegreesPerRadian;
    case Operator::Atan: return std::atan(a) * kDegreesPerRadian;
    default: return a;
  }
}

double apply_binary(Operator op, double a, double b) {
  if (std::isnan(a) || std::isnan(b)) return kNaN;
  switch (op) {
    case Operator::Sum: return a + b;
    case Operator::Product: return a * b;
    case Operator::Min: return std::min(a, b);
    case Operator::Max: return std::max(a, b);
    case Operator::Mod: return modulus(a, b);
    case Operator::Rem: return std::fmod(a, b);
    case Operator::Hypot: return std::hypot(a, b);
    case Operator::Pow: return std::pow(a, b);
    case Operator::Log: return std::log(a) / std::log(b);
    case Operator::Atan2: return std::atan2(a, b) * kDegreesPerRadian;
    default: return round_to_step(op, a, b);
  }
}

std::optional<LinearSum> linear_product(const std::vector<MathExpression>& factors) {
  std::optional<LinearSum> varying;
  double scale = 1;
  for (const MathExpression& factor : factors) {
    if (!factor.has_percentage()) {
      scale *= factor.evaluate(0);
      continue;
    }
    if (varying) return std::nullopt;
    varying = as_linear_sum(factor);
    if (!varying) return std::nullopt;
  }
  // A part that is absent must stay 0 when the scale is infinite.
  const auto scaled = [scale](double part) { return part == 0 ? 0 : part * scale; };
  return LinearSum{scaled(varying->constant), scaled(varying->percent)};
}

std::string_view opening_of(Operator op) {
  switch (op) {
    case Operator::Invert: return "(1 / ";
    case Operator::Min: return "min(";
    case Operator::Max: return "max(";
    case Operator::RoundNearest: return "round(";
    case Operator::RoundUp: return "round(up, ";
    case Operator::RoundDown: return "round(down, ";
    case Operator::RoundToZero: return "round(to-zero, ";
    case Operator::Mod: return "mod(";
    case Operator::Rem: return "rem(";
    case Operator::Abs: return "abs(";
    case Operator::Sign: return "sign(";
    case Operator::Hypot: return "hypot(";
    case Operator::Pow: return "pow(";
    case Operator::Sqrt: return "sqrt(";
    case Operator::Exp: return "exp(";
    case Operator::Log: return "log(";
    case Operator::Sin: return "sin(1deg * ";
    case Operator::Cos: return "cos(1deg * ";
    case Operator::Tan: return "tan(1deg * ";
    case Operator::Asin: return "asin(";
    case Operator::Acos: return "acos(";
    case Operator::Atan: return "atan(";
    case Operator::Atan2: return "atan2(";
    default: return "(";
  }
}

}  // namespace

MathExpression MathExpression::times(double factor) const {
  if (operands.empty()) return {op, value * factor, is_length};
  return {.op = Operator::Product, .operands = {number(factor), *this}};
}

bool MathExpression::has_percentage() const {
  return op == Operator::Percentage ||
         std::any_of(operands.begin(), operands.end(),
                     [](const MathExpression& operand) { return operand.has_percentage(); });
}

double MathExpression::evaluate(double basis) const {
  if (op == Operator::Constant) return value;
  if (op == Operator::Percentage) return value * basis / 100;
  double result = operands.front().evaluate(basis);
  if (operands.size() == 1) return apply_unary(op, result);
  for (std::size_t i = 1; i < operands.size(); ++i) {
    result = apply_binary(op, result, operands[i].evaluate(basis));
  }
  return result;
}

std::optional<LinearSum> as_linear_sum(const MathExpression& expression) {
  if (!expression.has_percentage()) return LinearSum{expression.evaluate(0), 0};
  if (expression.op == Operator::Percentage) return LinearSum{0, expression.value};
  if (expression.op == Operator::Product) return linear_product(expression.operands);
  if (expression.op != Operator::Sum) return std::nullopt;
  LinearSum sum;
  for (const MathExpression& operand : expression.operands) {
    const std::optional<LinearSum> term = as_linear_sum(operand);
    if (!term) return std::nullopt;
    sum.constant += term->constant;
    sum.percent += term->percent;
  }
  return sum;
}

double to_finite(double number) {
  constexpr double kLargest = std::numeric_limits<float>::max();
  return std::isnan(number) ? 0 : std::clamp(number, -kLargest, kLargest);
}

std::string serialize(const MathExpression& expression) {
  const Operator op = expression.op;
  if (expression.operands.empty()) {
    const char* const unit = op == Operator::Percentage ? "%" : expression.is_length ? "px" : "";
    return format_number(to_finite(expression.value)) + unit;
  }
  const char* const separator = op == Operator::Sum       ? " + "
                                : op == Operator::Product ? " * "
                                                          : ", ";
  std::string text(opening_of(op));
  for (const MathExpression& operand : expression.operands) {
    if (&operand != &expression.operands.front()) text += separator;
    text += serialize(operand);
  }
  return text + ")";
}

}  // namespace askew::css
