#pragma once

#include "css/property_id.h"
#include "css/values/parse.h"

// The values of transitions, animations and will-change, apart from easing functions.
namespace askew::css {

std::optional<double> parse_duration(TokenStream& in, const ValueContext& context);
// `auto` is 0 on the clock, and fills the whole range of a scroll timeline. It is held as a
// negative zero, so that only code for the latter need tell it from `0s`.
bool is_auto_duration(double seconds);
std::optional<double> parse_animation_duration(TokenStream& in, const ValueContext& context);
std::optional<double> parse_iteration_count(TokenStream& in, const ValueContext& context);
// `all`, `none`, or the name of a property, in lower case unless it is a custom one.
std::optional<std::string> parse_transition_target(TokenStream& in, const ValueContext& context);
// `none` gives an empty name, which no @keyframes can have.
std::optional<std::string> parse_animation_name(TokenStream& in, const ValueContext& context);
std::optional<std::vector<PropertyId>> parse_will_change(TokenStream& in,
                                                         const ValueContext& context);

}  // namespace askew::css
