#pragma once

#include "css/values/layout_values.h"
#include "css/values/parse.h"
#include "css/values/text_values.h"

// The values of the font and text properties.
namespace askew::css {

// Chromium's bound, which keeps glyphs to a size that can be drawn.
inline constexpr double kLargestFontSize = 10'000;

std::optional<FontFamily> parse_font_family(TokenStream& in, const ValueContext& context);
std::optional<FontSize> parse_font_size(TokenStream& in, const ValueContext& context);
std::optional<double> parse_font_weight(TokenStream& in, const ValueContext& context);
// As a slope in degrees.
std::optional<double> parse_font_style(TokenStream& in, const ValueContext& context);
// As a percentage of the normal width.
std::optional<double> parse_font_stretch(TokenStream& in, const ValueContext& context);
// What the `lang` attribute sets. `auto` gives an empty tag.
std::optional<std::string> parse_language(TokenStream& in, const ValueContext& context);
std::optional<LineHeight> parse_line_height(TokenStream& in, const ValueContext& context);
std::optional<VerticalAlign> parse_vertical_align(TokenStream& in, const ValueContext& context);
std::optional<TextAlign> parse_text_align(TokenStream& in, const ValueContext& context);
// For letter-spacing and word-spacing.
std::optional<double> parse_spacing(TokenStream& in, const ValueContext& context);
std::optional<DecorationLines> parse_decoration_lines(TokenStream& in, const ValueContext& context);
std::optional<DecorationThickness> parse_decoration_thickness(TokenStream& in,
                                                              const ValueContext& context);
std::optional<UnderlinePosition> parse_underline_position(TokenStream& in,
                                                          const ValueContext& context);
std::optional<EmphasisStyle> parse_emphasis_style(TokenStream& in, const ValueContext& context);
std::optional<EmphasisPosition> parse_emphasis_position(TokenStream& in,
                                                        const ValueContext& context);
std::optional<TextIndent> parse_text_indent(TokenStream& in, const ValueContext& context);
std::optional<TextJustify> parse_text_justify(TokenStream& in, const ValueContext& context);
std::optional<TextOrientation> parse_text_orientation(TokenStream& in, const ValueContext& context);
std::optional<TabSize> parse_tab_size(TokenStream& in, const ValueContext& context);
std::optional<std::optional<std::string>> parse_hyphenate_character(TokenStream& in,
                                                                    const ValueContext& context);
std::optional<HyphenationLimits> parse_hyphenation_limits(TokenStream& in,
                                                          const ValueContext& context);
std::optional<TextBoxEdge> parse_text_box_edge(TokenStream& in, const ValueContext& context);

}  // namespace askew::css
