#pragma once

#include <optional>
#include <span>

#include "css/cascade/custom_properties.h"
#include "css/cascade/declaration.h"

// Custom properties and var(). https://drafts.csswg.org/css-variables-1/
namespace askew::css {

// Whether `tokens` hold var() or env(), at any depth.
bool holds_variables(Tokens tokens);

struct TokenExtent {
  std::size_t tokens = 0;  // A long string counts as several.
  std::size_t depth = 0;
};

TokenExtent measure(Tokens tokens);

// `tokens` with each var() replaced. Nothing if one has no value, or past the expansion limit.
std::optional<std::vector<Token>> substitute_variables(Tokens tokens,
                                                       const CustomProperties* properties);

// What an element has before its own declarations: the properties of `parent` (null for the root),
// with the registered ones that do not inherit put back to their initial values.
std::shared_ptr<const CustomProperties> inherit_custom_properties(
    const Style* parent, const RegisteredProperties& registered);

// `inherited` with `declarations` on top. These may refer to each other, and have distinct names.
std::shared_ptr<const CustomProperties> compute_custom_properties(
    std::span<const Declaration* const> declarations,
    const std::shared_ptr<const CustomProperties>& inherited,
    const RegisteredProperties& registered, const ValueContext& context);

}  // namespace askew::css
