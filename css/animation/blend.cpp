#include "css/animation/blend.h"

#include <algorithm>
#include <cmath>

#include "css/animation/keyword_sizes.h"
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

// The value of `id` that takes a box or its content out of sight.
bool is_hiding(PropertyId id, const Style& style) {
  switch (id) {
    case PropertyId::display: return style.display == Display::None;
    case PropertyId::overlay: return style.overlay == Overlay::None;
    case PropertyId::content_visibility:
      return style.content_visibility == ContentVisibility::Hidden;
    default: return false;
  }
}

// What appears or disappears is there for all of the way.
// https://drafts.csswg.org/css-display-4/#display-animation
bool jumps_to_b(PropertyId id, const Style& a, const Style& b, Blend blend) {
  if (!blend.interpolates()) return true;
  if (is_hiding(id, a)) return blend.b_weight > 0;
  if (is_hiding(id, b)) return blend.b_weight >= 1;
  return blend.b_weight >= 0.5;
}

// Either style may hold nothing but the value of `id`.
std::optional<Sizing> blend_keyword_size(PropertyId id, const Style& a, const Style& b,
                                         Blend blend) {
  Sizing Style::*const member = sizing_member(id);
  const bool is_allowed = a.interpolate_size == InterpolateSize::AllowKeywords ||
                          b.interpolate_size == InterpolateSize::AllowKeywords;
  if (!member || !is_allowed) return std::nullopt;
  // The size of a box says nothing of its automatic minimum, so that jumps.
  const auto value = [&](const Style& style) {
    const bool is_minimum = id == PropertyId::min_width || id == PropertyId::min_height;
    return is_minimum && (style.*member).is_auto() ? Sizing{Sizing::Kind::None} : style.*member;
  };
  return blend_with_keyword(value(a), value(b), blend);
}

double Style::*line_width_member(PropertyId id) {
  switch (id) {
    case PropertyId::border_top_width: return &Style::border_top_width;
    case PropertyId::border_right_width: return &Style::border_right_width;
    case PropertyId::border_bottom_width: return &Style::border_bottom_width;
    case PropertyId::border_left_width: return &Style::border_left_width;
    case PropertyId::outline_width: return &Style::outline_width;
    default: return nullptr;
  }
}

// Borders are whole device pixels wide. Ends that are not whole show that those are finer than
// CSS pixels, and then the width is left as it is.
// https://drafts.csswg.org/css-values-4/#snap-a-length-as-a-border-width
double blend_line_widths(double a, double b, Blend blend) {
  constexpr double kRoundingError = 1e-6;
  const double width = std::max(blend(a, b), 0.0);
  if (width == 0 || a != std::floor(a) || b != std::floor(b)) return width;
  return std::max(std::floor(width + kRoundingError), 1.0);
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
  if (double Style::*width = line_width_member(id)) {
    result.*width = blend_line_widths(a.*width, b.*width, blend);
  } else if (const std::optional<Sizing> size = blend_keyword_size(id, a, b, blend)) {
    result.*sizing_member(id) = *size;
  } else if (!row_blender(id)(a, b, blend, &result)) {
    property(id).copy(jumps_to_b(id, a, b, blend) ? b : a, result);
  }
}

bool can_interpolate(PropertyId id, const Style& a, const Style& b) {
  return row_blender(id)(a, b, Blend::at(0.5), nullptr) ||
         blend_keyword_size(id, a, b, Blend::at(0.5));
}

}  // namespace askew::css
