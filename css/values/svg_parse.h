#pragma once

#include "css/values/paint_values.h"
#include "css/values/parse.h"

// The values of SVG's properties. Their lengths need no unit, even in a style sheet.
namespace askew::css {

std::optional<Length> parse_svg_length(TokenStream& in, const ValueContext& context);
std::optional<Length> parse_non_negative_svg_length(TokenStream& in, const ValueContext& context);
std::optional<LengthOrAuto> parse_svg_radius(TokenStream& in, const ValueContext& context);
std::optional<SvgPaint> parse_svg_paint(TokenStream& in, const ValueContext& context);
std::optional<std::vector<Length>> parse_dash_array(TokenStream& in, const ValueContext& context);
std::optional<PaintOrder> parse_paint_order(TokenStream& in, const ValueContext& context);
std::optional<DominantBaseline> parse_alignment_baseline(TokenStream& in,
                                                         const ValueContext& context);
// Upwards; a percentage is of the font size.
std::optional<Length> parse_baseline_shift(TokenStream& in, const ValueContext& context);
// The id in url(#id), or an empty string for `none`.
std::optional<std::string> parse_element_reference(TokenStream& in, const ValueContext& context);
// The data in path(), or an empty string for `none`.
std::optional<PathShape> parse_path_property(TokenStream& in, const ValueContext& context);

}  // namespace askew::css
