#pragma once

#include <cstdint>
#include <memory>
#include <optional>

#include "geometry/rect.h"

namespace askew::css {

struct MathExpression;

// A computed <length-percentage>: px + percent + math. Relative units are already pixels.
struct Length {
  enum class Form : std::uint8_t { Pixels, Percent, Calc };

  double px = 0;
  double percent = 0;
  Form form = Form::Pixels;
  bool non_negative = false;  // A calc() in a property that takes no negative value.
  // min(), max() and the like over percentages, which must wait for the basis.
  std::shared_ptr<const MathExpression> math;

  static Length pixels(double amount) { return {amount, 0, Form::Pixels}; }
  static Length percentage(double amount) { return {0, amount, Form::Percent}; }

  bool has_percentage() const { return form != Form::Pixels; }
  // In pixels, where 100% is `basis`. Always finite.
  double resolve(double basis) const { return has_percentage() ? resolve_percentage(basis) : px; }
  double resolve_percentage(double basis) const;
  bool operator==(const Length& other) const;
};

// a * a_weight + b * b_weight, for interpolation and addition.
Length weighted_sum(const Length& a, double a_weight, const Length& b, double b_weight);

using LengthOrAuto = std::optional<Length>;  // Nothing stands for `auto` or `normal`.
using NumberOrAuto = std::optional<double>;  // Nothing stands for `auto` or `none`.

// A value of width, height, their minimums and maximums, or flex-basis.
struct Sizing {
  enum class Kind : std::uint8_t {
    Auto,
    Length,
    None,
    MinContent,
    MaxContent,
    FitContent,
    Stretch,
    Content
  };

  Kind kind = Kind::Auto;
  Length length;
  // On the way between a keyword and a length, the size is `length` plus this share of the
  // keyword's.
  double keyword_share = 1;

  bool is_auto() const { return kind == Kind::Auto; }
  bool is_length() const { return kind == Kind::Length; }
  bool operator==(const Sizing&) const = default;
};

// A <position> measured from the top left, or a pair of radii.
struct LengthPair {
  Length x;
  Length y;

  Point resolve(Size basis) const { return {x.resolve(basis.width), y.resolve(basis.height)}; }
  bool operator==(const LengthPair&) const = default;
};

}  // namespace askew::css
