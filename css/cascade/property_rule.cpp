#include <cmath>

#include "base/text.h"
#include "base/word_list.h"
#include "css/cascade/at_rules.h"
#include "css/cascade/variables.h"
#include "css/values/parse.h"

namespace askew::css {
namespace {

using TokenList = std::vector<Token>;

constexpr WordList kCheckedTypes{
    "<number> <integer> <percentage> <angle> <time> <length> <length-percentage> <color>"};

std::optional<TokenList> one_token(std::optional<double> number, Token::Type type,
                                   std::string unit = {}) {
  if (!number) return std::nullopt;
  const bool is_integer = std::trunc(*number) == *number;
  return TokenList{
      {.type = type, .is_integer = is_integer, .number = *number, .text = std::move(unit)}};
}

std::optional<TokenList> take_typed(std::string_view type, TokenStream& in,
                                    const ValueContext& context) {
  using Type = Token::Type;
  if (type == "<number>") return one_token(parse_number(in, context), Type::Number);
  if (type == "<integer>") return one_token(parse_integer(in, context), Type::Number);
  if (type == "<percentage>") return one_token(parse_percentage(in, context), Type::Percentage);
  if (type == "<angle>") return one_token(parse_angle(in, context), Type::Dimension, "deg");
  if (type == "<time>") return one_token(parse_time(in, context), Type::Dimension, "s");
  if (type == "<length>") return one_token(parse_pixels(in, context), Type::Dimension, "px");
  if (type == "<length-percentage>") {
    const std::optional<Length> length = parse_length(in, context);
    if (!length) return std::nullopt;
    return tokenize(serialize(*length));
  }
  const Token& token = in.peek();
  const bool fits = type == "<color>" ? parse_color(in, context).has_value()
                                      : token.text == type && in.take(Type::Ident);
  if (!fits) return std::nullopt;
  return TokenList{token};
}

}  // namespace

// https://drafts.css-houdini.org/css-properties-values-api-1/#calculation-of-computed-values
CustomValue RegisteredProperty::compute(Tokens value, const ValueContext& context) const {
  for (const std::string& type : syntax) {
    // Lists, images and transforms are taken as they are written.
    if (type == "*" || (type.starts_with('<') && !kCheckedTypes.contains(type))) {
      return std::make_shared<const TokenList>(value.begin(), value.end());
    }
    TokenStream in(value);
    std::optional<TokenList> computed = take_typed(type, in, context);
    if (computed && in.at_end()) return std::make_shared<const TokenList>(std::move(*computed));
  }
  return nullptr;
}

std::optional<RegisteredProperty> parse_property_rule(const RawRule& rule) {
  RegisteredProperty property;
  std::optional<bool> inherits;
  std::optional<Tokens> initial;
  for (const RawDeclaration& descriptor : parse_declarations(rule.block)) {
    const std::string name = ascii_lower(descriptor.name);
    const Token& first = TokenStream(descriptor.value).peek();
    if (name == "syntax" && first.type == Token::Type::String) {
      const std::vector<std::string_view> types = split(first.text, '|');
      property.syntax = {types.begin(), types.end()};
    } else if (name == "inherits" && (first.is_ident("true") || first.is_ident("false"))) {
      inherits = first.is_ident("true");
    } else if (name == "initial-value" && !holds_variables(descriptor.value)) {
      initial = descriptor.value;
    }
  }
  if (property.syntax.empty() || !inherits) return std::nullopt;
  property.inherits = *inherits;
  if (initial) property.initial = property.compute(*initial, {});
  if (!property.initial && property.syntax.front() != "*") return std::nullopt;
  return property;
}

}  // namespace askew::css
