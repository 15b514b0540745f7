#include "css/cascade/style_query.h"

#include "css/cascade/declaration.h"
#include "css/cascade/feature_query.h"
#include "css/style.h"
#include "css/syntax/rules.h"
#include "css/values/math_parse.h"
#include "css/values/parse.h"

namespace askew::css {
namespace {

bool names_custom_property(const Token& token) {
  return token.type == Token::Type::Ident && is_custom_property_name(token.text);
}

const RegisteredProperty* registration_of(const std::string& name, const QueriedStyle& style) {
  const auto found = style.registered.find(name);
  return found == style.registered.end() ? nullptr : &found->second;
}

// A registered colour keeps its spelling, so two spellings of one colour must be told to be equal.
bool are_same_color(Tokens a, Tokens b, const ValueContext& context) {
  TokenStream first(a);
  TokenStream second(b);
  const std::optional<ColorValue> color = parse_color(first, context);
  return color && color == parse_color(second, context) && first.at_end() && second.at_end();
}

bool has_value(const std::string& name, const CustomValue& wanted, const QueriedStyle& style) {
  const CustomValue actual = style.value_of(name);
  if (!actual || !wanted) return actual == wanted;
  return serialize(trimmed(*actual)) == serialize(trimmed(*wanted)) ||
         (registration_of(name, style) && are_same_color(*actual, *wanted, style.context));
}

// Whether `name` has the value that it would get from this declaration of it.
bool matches_declaration(const std::string& name, Tokens value, const QueriedStyle& style) {
  const RegisteredProperty* registration = registration_of(name, style);
  std::optional<std::vector<Token>> tokens = style.substitute(value);
  if (!tokens) return false;
  WideKeyword keyword = wide_keyword(trimmed(*tokens));
  if (keyword == WideKeyword::Unset) {
    keyword = registration && !registration->inherits ? WideKeyword::Initial : WideKeyword::Inherit;
  }
  if (keyword == WideKeyword::Initial) {
    return has_value(name, registration ? registration->initial : nullptr, style);
  }
  if (keyword == WideKeyword::Inherit) {
    const Style* parent = style.context.parent;
    const CustomProperties* inherited = parent ? parent->custom_properties.get() : nullptr;
    return has_value(name, inherited ? inherited->find(name) : nullptr, style);
  }
  if (keyword != WideKeyword::None) return false;
  const CustomValue wanted = registration
                                 ? registration->compute(trimmed(*tokens), style.context)
                                 : std::make_shared<const std::vector<Token>>(std::move(*tokens));
  return wanted && has_value(name, wanted, style);
}

std::optional<Quantity> take_range_operand(TokenStream& in, const QueriedStyle& style) {
  const Token& operand = in.next();
  std::optional<std::vector<Token>> tokens;
  if (!names_custom_property(operand)) {
    tokens = style.substitute(Tokens(&operand, 1));
  } else if (const CustomValue value = style.value_of(operand.text)) {
    tokens = *value;
  }
  if (!tokens || trimmed(*tokens).size() != 1) return std::nullopt;
  return parse_quantity(trimmed(*tokens).front(), style.context);
}

// Such as (--gap > 1em) and (0 < --level <= 3).
Truth test_style_range(TokenStream in, const QueriedStyle& style) {
  const auto is_zero = [](const Quantity& quantity) {
    return quantity.dimension == Dimension::Number && quantity.amount == 0;
  };
  std::optional<Quantity> left = take_range_operand(in, style);
  bool holds = true;
  do {
    const std::optional<Comparison> comparison = take_comparison(in);
    if (!comparison) return Truth::Unknown;
    const std::optional<Quantity> right = take_range_operand(in, style);
    holds = holds && left && right &&
            (left->dimension == right->dimension || is_zero(*left) || is_zero(*right)) &&
            comparison->holds(left->amount, right->amount);
    left = right;
  } while (!in.at_end());
  return truth(holds);
}

Truth test_style_feature(Tokens feature, const QueriedStyle& style) {
  TokenStream in(feature);
  const Token& name = in.next();
  if (!names_custom_property(name)) return test_style_range(TokenStream(feature), style);
  if (in.at_end()) {
    const RegisteredProperty* registration = registration_of(name.text, style);
    return truth(!has_value(name.text, registration ? registration->initial : nullptr, style));
  }
  if (!in.take(Token::Type::Colon)) return test_style_range(TokenStream(feature), style);
  const std::vector<RawDeclaration> declarations = parse_declarations(feature);
  if (declarations.size() != 1) return Truth::Unknown;
  return truth(matches_declaration(name.text, declarations.front().value, style));
}

}  // namespace

Truth test_style_query(Tokens query, const QueriedStyle& style) {
  const std::optional<Truth> combined = evaluate_boolean(query, [&](const Token& token) {
    return token.type == Token::Type::Parentheses ? test_style_feature(token.contents, style)
                                                  : Truth::Unknown;
  });
  return combined ? *combined : test_style_feature(query, style);
}

}  // namespace askew::css
