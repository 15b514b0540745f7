#pragma once

#include <optional>

#include "css/values/easing.h"
#include "css/values/parse.h"

namespace askew::css {

// https://drafts.csswg.org/css-easing-2/#typedef-easing-function
std::optional<Easing> parse_easing(TokenStream& in, const ValueContext& context);

}  // namespace askew::css
