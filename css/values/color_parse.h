#pragma once

#include "css/values/color_space.h"
#include "css/values/parse.h"

// The relatives of parse_color().
namespace askew::css {

// For the `color` property, where `currentcolor` is the parent's colour.
std::optional<Color> parse_text_color(TokenStream& in, const ValueContext& context);
std::optional<std::optional<ColorValue>> parse_color_or_auto(TokenStream& in,
                                                             const ValueContext& context);
std::optional<SupportedSchemes> parse_color_scheme(TokenStream& in, const ValueContext& context);

// Nothing if it is no colour. `currentcolor` is taken as the colour that the element has now.
std::optional<WideColor> unclipped_color(const Token& token, const ValueContext& context);

// Whether a colour written like this makes a gradient interpolate in Oklab.
bool is_modern_color(const Token& token);

}  // namespace askew::css
