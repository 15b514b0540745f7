#pragma once

#include "css/property.h"
#include "css/style.h"

// https://drafts.csswg.org/css-values-4/#combining-values
namespace askew::css {

// A way to combine two values, a and b.
struct Blend {
  enum class Operation : std::uint8_t { Interpolate, Add, Accumulate };

  Operation operation = Operation::Interpolate;
  double b_weight = 1;  // The progress, which may lie outside 0 to 1; or how often b is added.

  static Blend at(double progress) { return {Operation::Interpolate, progress}; }
  static Blend sum(double times = 1) { return {Operation::Add, times}; }
  static Blend accumulation() { return {Operation::Accumulate, 1}; }

  bool interpolates() const { return operation == Operation::Interpolate; }
  double a_weight() const { return interpolates() ? 1 - b_weight : 1; }
  // `identity` is the number that changes nothing, which an accumulation counts only once.
  double operator()(double a, double b, double identity = 0) const;
  Length operator()(const Length& a, const Length& b) const;
};

// Sets property `id` of `result`, which may be `a` or `b` itself. Values that cannot be combined
// jump at half way, or b replaces a.
void blend_property(PropertyId id, const Style& a, const Style& b, Blend blend, Style& result);

// Whether there is anything between the two values of `id`, rather than a jump.
bool can_interpolate(PropertyId id, const Style& a, const Style& b);

}  // namespace askew::css
