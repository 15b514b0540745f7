#pragma once

#include <optional>

#include "css/selectors/selector.h"

namespace askew::css {

// Reads the step and offset of :nth-child() and its kin.
// https://drafts.csswg.org/css-syntax-3/#anb-microsyntax
std::optional<NthSelector> parse_an_plus_b(TokenStream& in);

}  // namespace askew::css
