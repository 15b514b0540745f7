#pragma once

#include <optional>
#include <span>

#include "css/cascade/custom_properties.h"
#include "css/cascade/declaration.h"
#include "css/cascade/element_facts.h"

// Custom properties and var(). https://drafts.csswg.org/css-variables-1/
namespace askew::css {

// What a value may draw on besides custom properties.
struct SubstitutionContext {
  const ValueContext& values;
  const RegisteredProperties& registered;
  const ElementFacts* facts = nullptr;  // Null where no element is at hand, as in a keyframe.
};

// Whether `tokens` hold var(), env(), if() or a function that reads the element, at any depth.
bool holds_variables(Tokens tokens);

struct TokenExtent {
  std::size_t tokens = 0;  // A long string counts as several.
  std::size_t depth = 0;
};

TokenExtent measure(Tokens tokens);

// `tokens` with each of those replaced. Nothing if one has no value, or past the expansion limit.
std::optional<std::vector<Token>> substitute_variables(Tokens tokens,
                                                       const CustomProperties* properties,
                                                       const SubstitutionContext& context);

// The same for tools that look at a finished style, where only var() and env() are sure to be
// right.
std::optional<std::vector<Token>> substitute_variables(Tokens tokens,
                                                       const CustomProperties* properties);

// What an element has before its own declarations: the properties of `parent` (null for the root),
// with the registered ones that do not inherit put back to their initial values.
std::shared_ptr<const CustomProperties> inherit_custom_properties(
    const Style* parent, const RegisteredProperties& registered);

// `inherited` with `declarations` on top. These may refer to each other, and have distinct names.
std::shared_ptr<const CustomProperties> compute_custom_properties(
    std::span<const Declaration* const> declarations,
    const std::shared_ptr<const CustomProperties>& inherited, const SubstitutionContext& context);

}  // namespace askew::css
