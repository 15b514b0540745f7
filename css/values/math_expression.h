#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace askew::css {

// A calculation whose units are already canonical: pixels, degrees and seconds.
// https://drafts.csswg.org/css-values-4/#calculation-tree
struct MathExpression {
  enum class Operator : std::uint8_t {
    Constant,
    Percentage,
    Sum,
    Product,
    Invert,
    Min,
    Max,
    RoundNearest,
    RoundUp,
    RoundDown,
    RoundToZero,
    Mod,
    Rem,
    Abs,
    Sign,
    Hypot,
    Pow,
    Sqrt,
    Exp,
    Log,
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    Atan,
    Atan2,
  };

  Operator op = Operator::Constant;
  double value = 0;        // Of a Constant or a Percentage.
  bool is_length = false;  // Whether a Constant is spelt with "px".
  std::vector<MathExpression> operands;

  static MathExpression number(double value) { return {Operator::Constant, value}; }
  MathExpression times(double factor) const;

  bool has_percentage() const;
  // Where 100% is `basis`. May be infinite or NaN.
  double evaluate(double basis) const;
  bool operator==(const MathExpression&) const = default;
};

struct LinearSum {
  double constant = 0;
  double percent = 0;
};

// Nothing if a percentage is inside min(), round() or the like.
std::optional<LinearSum> as_linear_sum(const MathExpression& expression);

// NaN becomes 0, and what is out of range stops at the largest float, as in browsers.
double to_finite(double number);

std::string serialize(const MathExpression& expression);

}  // namespace askew::css
