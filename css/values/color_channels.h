#pragma once

#include "css/values/color_space.h"
#include "css/values/math_parse.h"

// The colour functions that give three channels and an alpha: rgb(), oklch(), color() and the like.
// https://drafts.csswg.org/css-color-4/#color-functions
namespace askew::css {

bool is_channel_function(const Token& token);

// Reads all that is left of the arguments of `function`, which follows the `origin` of a relative
// colour.
std::optional<WideColor> parse_channels(const Token& function, TokenStream arguments,
                                        const std::optional<WideColor>& origin,
                                        const ValueContext& context);

// From 0 to 1, or NaN for `none`. It takes a token even if that is no <alpha-value>.
std::optional<double> take_alpha_value(TokenStream& in, const ValueContext& context,
                                       std::span<const NamedNumber> names);

// As in `in oklch longer hue`.
std::optional<ColorInterpolation> parse_color_interpolation(TokenStream& in,
                                                            const ValueContext& context);

}  // namespace askew::css
