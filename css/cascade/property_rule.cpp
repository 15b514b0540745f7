#include <cmath>

#include "base/text.h"
#include "base/word_list.h"
#include "css/cascade/at_rules.h"
#include "css/cascade/variables.h"
#include "css/values/parse.h"
#include "css/values/transform_parse.h"

namespace askew::css {
namespace {

using TokenList = std::vector<Token>;

constexpr WordList kCheckedTypes{
    "<number> <integer> <percentage> <angle> <time> <length> <length-percentage> <color> "
    "<transform-function> <transform-list>"};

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
  if (type == "<transform-list>") {
    const std::optional<TransformList> list = parse_transform(in, context);
    return list ? std::optional(tokenize(serialize(*list))) : std::nullopt;
  }
  const Token& token = in.peek();
  if (type == "<transform-function>") {
    TokenStream one(Tokens(&token, 1));
    return in.take(Type::Function) ? take_typed("<transform-list>", one, context) : std::nullopt;
  }
  const bool fits = type == "<color>" ? parse_color(in, context).has_value()
                                      : token.text == type && in.take(Type::Ident);
  if (!fits) return std::nullopt;
  return TokenList{token};
}

// `multiplier` is '+' for a list with spaces, '#' for one with commas, or 0 for one item.
std::optional<TokenList> compute_items(std::string_view type, char multiplier, Tokens value,
                                       const ValueContext& context) {
  TokenStream in(value);
  TokenList computed;
  for (;;) {
    const std::optional<TokenList> item = take_typed(type, in, context);
    if (!item) return std::nullopt;
    computed.insert(computed.end(), item->begin(), item->end());
    if (in.at_end()) return computed;
    if (multiplier == 0 || (multiplier == '#' && !in.take_comma())) return std::nullopt;
    if (multiplier == '#') computed.push_back({.type = Token::Type::Comma, .text = ","});
    computed.push_back({.type = Token::Type::Whitespace, .text = " "});
  }
}

}  // namespace

// https://drafts.css-houdini.org/css-properties-values-api-1/#calculation-of-computed-values
CustomValue RegisteredProperty::compute(Tokens value, const ValueContext& context) const {
  for (std::string_view type : syntax) {
    const char multiplier = type.ends_with('+') || type.ends_with('#') ? type.back() : '\0';
    if (multiplier != 0) type.remove_suffix(1);
    // Images, URLs, strings and names are taken as they are written.
    if (type == "*" || (type.starts_with('<') && !kCheckedTypes.contains(type))) {
      return std::make_shared<const TokenList>(value.begin(), value.end());
    }
    std::optional<TokenList> computed = compute_items(type, multiplier, value, context);
    if (computed) return std::make_shared<const TokenList>(std::move(*computed));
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
