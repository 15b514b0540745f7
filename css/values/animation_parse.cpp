#include "css/values/animation_parse.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "base/text.h"
#include "css/property.h"
#include "css/values/grammar.h"

namespace askew::css {
namespace {

std::optional<std::string> parse_animatable_feature(TokenStream& in, const ValueContext& context) {
  if (is_any_ident(in.peek(), "will-change none all auto")) return std::nullopt;
  return parse_custom_ident(in, context);
}

}  // namespace

std::optional<double> parse_duration(TokenStream& in, const ValueContext& context) {
  const std::optional<double> seconds =
      in.peek().number < 0 ? std::nullopt : parse_time(in, context);
  return seconds ? std::max(0.0, *seconds) : seconds;
}

bool is_auto_duration(double seconds) { return std::signbit(seconds); }

std::optional<double> parse_animation_duration(TokenStream& in, const ValueContext& context) {
  return in.take_ident("auto") ? -0.0 : parse_duration(in, context);
}

std::optional<double> parse_iteration_count(TokenStream& in, const ValueContext& context) {
  if (in.take_ident("infinite")) return std::numeric_limits<double>::infinity();
  return parse_non_negative_number(in, context);
}

std::optional<std::string> parse_transition_target(TokenStream& in, const ValueContext& context) {
  std::optional<std::string> name = parse_custom_ident(in, context);
  if (name && !name->starts_with("--")) return ascii_lower(*name);
  return name;
}

std::optional<std::string> parse_animation_name(TokenStream& in, const ValueContext& context) {
  if (in.take_ident("none")) return "";
  if (in.peek().text.empty()) return std::nullopt;
  if (std::optional<std::string> quoted = parse_string(in, context)) return quoted;
  return parse_custom_ident(in, context);
}

std::optional<std::vector<PropertyId>> parse_will_change(TokenStream& in,
                                                         const ValueContext& context) {
  std::vector<PropertyId> ids;
  if (in.take_ident("auto")) return ids;
  const auto names = parse_comma_list<parse_animatable_feature>(in, context);
  if (!names) return std::nullopt;
  for (const std::string& name : *names) {
    const Declarable* const known = find_declarable(ascii_lower(name));
    if (known) ids.insert(ids.end(), known->longhands.begin(), known->longhands.end());
  }
  return ids;
}

}  // namespace askew::css
