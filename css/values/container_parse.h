#pragma once

#include "css/values/layout_values.h"
#include "css/values/parse.h"

// The values of the properties that make a query container, and of `zoom`.
namespace askew::css {

std::optional<ContainerType> parse_container_type(TokenStream& in, const ValueContext& context);
std::optional<std::string> parse_container_name(TokenStream& in, const ValueContext& context);
std::optional<std::vector<std::string>> parse_container_names(TokenStream& in,
                                                              const ValueContext& context);
std::optional<double> parse_zoom(TokenStream& in, const ValueContext& context);

}  // namespace askew::css
