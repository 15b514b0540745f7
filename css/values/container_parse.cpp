#include "css/values/container_parse.h"

#include "css/values/grammar.h"

namespace askew::css {

// https://drafts.csswg.org/css-conditional-5/#container-type
std::optional<ContainerType> parse_container_type(TokenStream& in, const ValueContext& context) {
  if (in.take_ident("normal")) return ContainerType::Normal;
  // Being a container for the scroll state changes nothing until a rule asks about it.
  bool scroll_state = in.take_ident("scroll-state");
  if (in.peek().is_ident("normal")) return std::nullopt;
  const std::optional<ContainerType> type = parse_keyword<ContainerType>(in, context);
  take_flag(scroll_state, in, "scroll-state");
  if (!type && !scroll_state) return std::nullopt;
  return type.value_or(ContainerType::Normal);
}

std::optional<std::string> parse_container_name(TokenStream& in, const ValueContext& context) {
  if (is_any_ident(in.peek(), "none and not or")) return std::nullopt;
  return parse_custom_ident(in, context);
}

std::optional<std::vector<std::string>> parse_container_names(TokenStream& in,
                                                              const ValueContext& context) {
  if (in.take_ident("none")) return std::vector<std::string>();
  return parse_sequence(in, context, parse_container_name);
}

// https://drafts.csswg.org/css-viewport/#zoom-property
std::optional<double> parse_zoom(TokenStream& in, const ValueContext& context) {
  if (in.take_ident("normal")) return 1;
  if (in.peek().number < 0) return std::nullopt;
  const std::optional<double> factor = parse_factor(in, context);
  return factor && *factor <= 0 ? 1 : factor;
}

}  // namespace askew::css
