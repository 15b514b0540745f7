#pragma once

#include <functional>

#include "css/cascade/boolean_expression.h"
#include "css/cascade/custom_properties.h"

namespace askew::css {

// The element that style() asks about: a query container, or the one that if() is computed for.
struct QueriedStyle {
  std::function<CustomValue(const std::string& name)> value_of;
  std::function<std::optional<std::vector<Token>>(Tokens value)> substitute;
  const RegisteredProperties& registered;
  const ValueContext& context;
};

// `query` is what is inside style(). As in Chromium, it can ask only about custom properties.
// https://drafts.csswg.org/css-conditional-5/#style-container
Truth test_style_query(Tokens query, const QueriedStyle& style);

}  // namespace askew::css
