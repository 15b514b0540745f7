#include "css/cascade/feature_query.h"

#include <algorithm>
#include <cmath>

#include "base/text.h"
#include "css/values/parse.h"

namespace askew::css {
namespace {

// Such as (hover), (orientation: portrait) and (min-width: 30em).
Truth test_plain_feature(TokenStream in, const Features& features, const ValueContext& context) {
  std::string name = ascii_lower(in.next().text);
  const bool has_value = in.take(Token::Type::Colon);
  if (const auto keyword = features.keyword(name)) {
    if (!has_value) return truth(*keyword != "none" && *keyword != "no-preference");
    const Token& value = in.next();
    if (value.type != Token::Type::Ident || !in.at_end()) return Truth::Unknown;
    return truth(value.is_ident(*keyword));
  }

  if (name.starts_with("-webkit-")) name.erase(0, std::string_view("-webkit-").size());
  const Comparison comparison{name.starts_with("max-"), true, name.starts_with("min-")};
  if (has_value && (comparison.less || comparison.greater)) name.erase(0, name.find('-') + 1);
  const std::optional<RangeFeature> feature = features.range(name);
  if (!feature) return Truth::Unknown;
  if (!has_value) return truth(feature->value != 0);
  const std::optional<double> value = feature->parse(in, context);
  return value && in.at_end() ? truth(comparison.holds(feature->value, *value)) : Truth::Unknown;
}

// Such as (width >= 30em) and (20em < width < 40em).
Truth test_range(Tokens tokens, const Features& features, const ValueContext& context) {
  const auto name = std::ranges::find(tokens, Token::Type::Ident, &Token::type);
  if (name == tokens.end()) return Truth::Unknown;
  const std::optional<RangeFeature> feature = features.range(ascii_lower(name->text));
  if (!feature) return Truth::Unknown;

  bool holds = true;
  if (TokenStream left(Tokens(tokens.begin(), name)); !left.at_end()) {
    const std::optional<double> value = feature->parse(left, context);
    const std::optional<Comparison> comparison = take_comparison(left);
    if (!value || !comparison || !left.at_end()) return Truth::Unknown;
    holds = comparison->holds(*value, feature->value);
  }
  if (TokenStream right(Tokens(name + 1, tokens.end())); !right.at_end()) {
    const std::optional<Comparison> comparison = take_comparison(right);
    const std::optional<double> value = feature->parse(right, context);
    if (!value || !comparison || !right.at_end()) return Truth::Unknown;
    holds = holds && comparison->holds(feature->value, *value);
  }
  return truth(holds);
}

}  // namespace

bool Comparison::holds(double left, double right) const {
  // Converting units, or undoing a zoom, may leave equal amounts this far apart.
  constexpr double kRoundingError = 1e-9;
  if (left == right || std::abs(left - right) < kRoundingError) return equal;
  return left < right ? less : greater;
}

std::optional<Comparison> take_comparison(TokenStream& in) {
  Comparison comparison;
  comparison.less = in.take_delimiter('<');
  comparison.greater = !comparison.less && in.take_delimiter('>');
  comparison.equal = in.take_delimiter('=');
  if (!comparison.less && !comparison.greater && !comparison.equal) return std::nullopt;
  return comparison;
}

std::optional<double> parse_ratio(TokenStream& in, const ValueContext& context) {
  const std::optional<double> width = parse_non_negative_number(in, context);
  if (!width || !in.take_delimiter('/')) return width;
  const std::optional<double> height = parse_non_negative_number(in, context);
  if (!height) return std::nullopt;
  return *height == 0 ? HUGE_VAL : *width / *height;
}

std::string_view orientation_of(Size size) {
  return size.height >= size.width ? "portrait" : "landscape";
}

Truth test_feature(const Token& token, const Features& features, const ValueContext& context) {
  if (token.type != Token::Type::Parentheses) return Truth::Unknown;
  TokenStream in(token.contents);
  const bool is_plain = in.take(Token::Type::Ident) && (in.at_end() || in.take(Token::Type::Colon));
  return is_plain ? test_plain_feature(TokenStream(token.contents), features, context)
                  : test_range(token.contents, features, context);
}

}  // namespace askew::css
