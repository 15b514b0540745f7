#pragma once

#include <variant>
#include <vector>

#include "css/values/keywords.h"
#include "geometry/rect.h"

// https://drafts.csswg.org/css-easing-2/
namespace askew::css {

struct CubicBezier {
  Point control1;
  Point control2;
  bool operator==(const CubicBezier&) const = default;
};

struct Steps {
  int count = 1;
  StepPosition position = StepPosition::JumpEnd;
  bool operator==(const Steps&) const = default;
};

struct LinearEasing {
  std::vector<Point> points;  // Input as x and output as y. Empty for the keyword `linear`.
  bool operator==(const LinearEasing&) const = default;
};

using Easing = std::variant<LinearEasing, CubicBezier, Steps>;

}  // namespace askew::css
