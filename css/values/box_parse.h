#pragma once

#include "css/values/layout_values.h"
#include "css/values/parse.h"

// The values of the properties that size, place and align boxes.
namespace askew::css {

std::optional<Display> parse_display(TokenStream& in, const ValueContext& context);
std::optional<LengthOrAuto> parse_length_or_auto(TokenStream& in, const ValueContext& context);
std::optional<std::optional<int>> parse_z_index(TokenStream& in, const ValueContext& context);
std::optional<std::optional<int>> parse_line_clamp(TokenStream& in, const ValueContext& context);
std::optional<Sizing> parse_sizing(TokenStream& in, const ValueContext& context);
std::optional<Sizing> parse_max_sizing(TokenStream& in, const ValueContext& context);
std::optional<Sizing> parse_flex_basis(TokenStream& in, const ValueContext& context);
std::optional<AspectRatio> parse_aspect_ratio(TokenStream& in, const ValueContext& context);
std::optional<Overflow> parse_overflow(TokenStream& in, const ValueContext& context);
std::optional<Containment> parse_containment(TokenStream& in, const ValueContext& context);
std::optional<Appearance> parse_appearance(TokenStream& in, const ValueContext& context);
std::optional<LengthPair> parse_border_spacing(TokenStream& in, const ValueContext& context);
std::optional<Cursor> parse_cursor(TokenStream& in, const ValueContext& context);

std::optional<LengthOrAuto> parse_gap(TokenStream& in, const ValueContext& context);
std::optional<Alignment> parse_align_content(TokenStream& in, const ValueContext& context);
std::optional<Alignment> parse_align_items(TokenStream& in, const ValueContext& context);
std::optional<Alignment> parse_align_self(TokenStream& in, const ValueContext& context);
std::optional<Alignment> parse_justify_content(TokenStream& in, const ValueContext& context);
std::optional<Alignment> parse_justify_items(TokenStream& in, const ValueContext& context);
std::optional<Alignment> parse_justify_self(TokenStream& in, const ValueContext& context);

}  // namespace askew::css
