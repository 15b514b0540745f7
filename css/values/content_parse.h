#pragma once

#include "css/values/layout_values.h"
#include "css/values/parse.h"

// The values of lists, counters and generated content.
namespace askew::css {

// `none` and the predefined names come out in lower case.
std::optional<std::string> parse_counter_style_name(TokenStream& in, const ValueContext& context);
std::optional<ListStyleType> parse_list_style_type(TokenStream& in, const ValueContext& context);
std::optional<Content> parse_content(TokenStream& in, const ValueContext& context);
std::optional<Quotes> parse_quotes(TokenStream& in, const ValueContext& context);

// `implied` is the number of a counter that is named without one.
std::optional<std::vector<CounterChange>> parse_counter_list(TokenStream& in,
                                                             const ValueContext& context,
                                                             int implied);

template <int kImplied>
std::optional<std::vector<CounterChange>> parse_counter_changes(TokenStream& in,
                                                                const ValueContext& context) {
  return parse_counter_list(in, context, kImplied);
}

}  // namespace askew::css
