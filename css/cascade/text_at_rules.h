#pragma once

#include <optional>

#include "css/syntax/rules.h"
#include "css/text_rules.h"

namespace askew::css {

// @font-feature-values, @font-palette-values or @counter-style. Nothing for an invalid one, or for
// any other rule.
std::optional<TextRule> parse_text_rule(const RawRule& rule);

// The descriptors of an @counter-style rule. Nothing if they make no style.
std::optional<CounterStyle> parse_counter_descriptors(std::string name, Tokens block);

}  // namespace askew::css
