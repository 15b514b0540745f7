#pragma once

#include "css/values/parse.h"

// The relatives of parse_position().
namespace askew::css {

// Takes only one or two values, as in `left` or `10px top`.
std::optional<LengthPair> parse_short_position(TokenStream& in, const ValueContext& context);
// Also takes three values, as in `left 10px top`.
std::optional<LengthPair> parse_background_position(TokenStream& in, const ValueContext& context);
std::optional<Length> parse_position_x(TokenStream& in, const ValueContext& context);
std::optional<Length> parse_position_y(TokenStream& in, const ValueContext& context);

// 100% - offset.
Length from_far_edge(const Length& offset);

}  // namespace askew::css
