#pragma once

#include "css/values/layout_values.h"
#include "css/values/parse.h"
#include "geometry/writing_mode.h"

// The values of the properties for writing modes, columns, containment and scrolling.
namespace askew::css {

std::optional<WritingMode> parse_writing_mode(TokenStream& in, const ValueContext& context);

std::optional<int> parse_positive_integer(TokenStream& in, const ValueContext& context);
std::optional<std::optional<int>> parse_column_count(TokenStream& in, const ValueContext& context);
std::optional<NumberOrAuto> parse_column_size(TokenStream& in, const ValueContext& context);
// Pages and regions are never made, so the values that concern only them compute to `auto`.
std::optional<BreakRule> parse_break_between(TokenStream& in, const ValueContext& context);
std::optional<BreakRule> parse_break_inside(TokenStream& in, const ValueContext& context);

std::optional<NumberOrAuto> parse_contained_size(TokenStream& in, const ValueContext& context);
std::optional<ClipMargin> parse_clip_margin(TokenStream& in, const ValueContext& context);

std::optional<LengthOrAuto> parse_scroll_padding(TokenStream& in, const ValueContext& context);
std::optional<SnapType> parse_snap_type(TokenStream& in, const ValueContext& context);
std::optional<SnapAlignment> parse_snap_alignment(TokenStream& in, const ValueContext& context);
std::optional<ScrollbarGutter> parse_scrollbar_gutter(TokenStream& in, const ValueContext& context);

}  // namespace askew::css
