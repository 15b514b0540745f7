#pragma once

#include "css/property_id.h"
#include "css/values/parse.h"

// The values of transitions, animations and will-change, apart from easing functions.
namespace askew::css {

std::optional<double> parse_duration(TokenStream& in, const ValueContext& context);
// `auto` gives 0, which on a scroll timeline fills the whole range.
std::optional<double> parse_animation_duration(TokenStream& in, const ValueContext& context);
std::optional<double> parse_iteration_count(TokenStream& in, const ValueContext& context);
// `all`, `none`, or the name of a property, in lower case unless it is a custom one.
std::optional<std::string> parse_transition_target(TokenStream& in, const ValueContext& context);
std::optional<std::string> parse_animation_name(TokenStream& in, const ValueContext& context);
std::optional<std::vector<PropertyId>> parse_will_change(TokenStream& in,
                                                         const ValueContext& context);

}  // namespace askew::css
