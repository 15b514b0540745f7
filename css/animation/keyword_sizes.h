#pragma once

#include "css/animation/animatable.h"

// Sizes on their way between a length and a keyword such as `auto`. Layout takes such a size for
// the keyword alone; what it measures then turns the size into a length, for a second layout.
// https://drafts.csswg.org/css-values-5/#interpolate-size
namespace askew::css {

// Null unless `interpolate-size` applies to `id`.
Sizing Style::*sizing_member(PropertyId id);

// Nothing unless one is a keyword, and the other is a length or the same keyword.
std::optional<Sizing> blend_with_keyword(const Sizing& a, const Sizing& b, Blend blend);

bool has_keyword_sizes(const AnimatedValues& values);
// `measured` is the size of the box that `box-sizing` names, when laid out by the keywords.
void resolve_keyword_sizes(Size measured, AnimatedValues& values);

}  // namespace askew::css
