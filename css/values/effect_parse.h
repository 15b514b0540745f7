#pragma once

#include "css/values/paint_values.h"
#include "css/values/parse.h"

// The values of opacity, shadows, filters and clipping.
namespace askew::css {

std::optional<double> parse_opacity(TokenStream& in, const ValueContext& context);
std::optional<std::vector<Shadow>> parse_box_shadows(TokenStream& in, const ValueContext& context);
std::optional<std::vector<Shadow>> parse_text_shadows(TokenStream& in, const ValueContext& context);
std::optional<std::vector<Filter>> parse_filters(TokenStream& in, const ValueContext& context);
std::optional<BoxReflection> parse_box_reflection(TokenStream& in, const ValueContext& context);
std::optional<ClipRect> parse_clip_rect(TokenStream& in, const ValueContext& context);
std::optional<ClipPath> parse_clip_path(TokenStream& in, const ValueContext& context);

}  // namespace askew::css
