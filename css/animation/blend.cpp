#include "css/animation/blend.h"

#include <algorithm>
#include <cmath>

#include "css/animation/value_blender.h"
#include "css/values/math_expression.h"

namespace askew::css {
namespace {

// With no `result`, it only says whether the values can be combined.
using RowBlender = bool (*)(const Style& a, const Style& b, Blend blend, Style* result);

template <auto Member, Animation Kind>
bool blend_row(const Style& a, const Style& b, Blend blend, Style* result) {
  if constexpr (Kind == Animation::Never || Kind == Animation::Discrete) {
    return false;
  } else {
    auto value = ValueBlender(blend, Kind)(a.*Member, b.*Member);
    if (value && result) result->*Member = std::move(*value);
    return value.has_value();
  }
}

constexpr RowBlender kRowBlenders[] = {
#define ASKEW_PROPERTY(member, name, Type, parser, initial, inheritance, animation, restart) \
  blend_row<&Style::member, Animation::animation>,
#include "css/properties.def"
#undef ASKEW_PROPERTY
};

RowBlender row_blender(PropertyId id) { return kRowBlenders[static_cast<std::size_t>(id)]; }

// A box that appears or disappears is there for all of the way.
// https://drafts.csswg.org/css-display-4/#display-animation
bool jumps_to_b(PropertyId id, const Style& a, const Style& b, Blend blend) {
  if (!blend.interpolates()) return true;
  if (id == PropertyId::display && a.display == Display::None) return blend.b_weight > 0;
  if (id == PropertyId::display && b.display == Display::None) return blend.b_weight >= 1;
  return blend.b_weight >= 0.5;
}

}  // namespace

double Blend::operator()(double a, double b, double identity) const {
  if (interpolates()) return to_finite(std::lerp(a, b, b_weight));
  return to_finite(a + (operation == Operation::Accumulate ? b - identity : b) * b_weight);
}

Length Blend::operator()(const Length& a, const Length& b) const {
  return weighted_sum(a, a_weight(), b, b_weight);
}

void blend_property(PropertyId id, const Style& a, const Style& b, Blend blend, Style& result) {
  if (row_blender(id)(a, b, blend, &result)) return;
  property(id).copy(jumps_to_b(id, a, b, blend) ? b : a, result);
}

bool can_interpolate(PropertyId id, const Style& a, const Style& b) {
  return row_blender(id)(a, b, Blend::at(0.5), nullptr);
}

}  // namespace askew::css
