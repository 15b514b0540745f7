#include <algorithm>
#include <utility>

#include "base/text.h"
#include "base/word_list.h"
#include "css/cascade/boolean_expression.h"
#include "css/cascade/conditions.h"
#include "css/values/parse.h"

namespace askew::css {
namespace {

using Type = Token::Type;

// askew is a light, colour screen with a mouse, whose user has no preferences.
constexpr std::pair<std::string_view, std::string_view> kFixedFeatures[] = {
    {"any-hover", "hover"},
    {"any-pointer", "fine"},
    {"color-gamut", "srgb"},
    {"display-mode", "browser"},
    {"dynamic-range", "standard"},
    {"forced-colors", "none"},
    {"hover", "hover"},
    {"overflow-block", "scroll"},
    {"overflow-inline", "scroll"},
    {"pointer", "fine"},
    {"prefers-color-scheme", "light"},
    {"prefers-contrast", "no-preference"},
    {"prefers-reduced-motion", "no-preference"},
    {"prefers-reduced-transparency", "no-preference"},
    {"scripting", "none"},
    {"update", "fast"},
};

struct RangeFeature {
  double value;
  std::optional<double> (*parse)(TokenStream&, const ValueContext&);
};

// The orderings of its two sides for which a comparison holds.
struct Comparison {
  bool less = false;
  bool equal = false;
  bool greater = false;

  bool holds(double left, double right) const {
    if (left == right) return equal;
    return left < right ? less : greater;
  }
};

std::optional<double> parse_ratio(TokenStream& in, const ValueContext& context) {
  const std::optional<double> width = parse_non_negative_number(in, context);
  if (!width || !in.take_delimiter('/')) return width;
  const std::optional<double> height = parse_non_negative_number(in, context);
  if (!height || *height == 0) return std::nullopt;
  return *width / *height;
}

// In device pixels for each CSS pixel.
std::optional<double> parse_resolution(TokenStream& in, const ValueContext& /*context*/) {
  const Token& token = in.next();
  if (token.type != Type::Dimension) return std::nullopt;
  const std::string unit = ascii_lower(token.text);
  if (unit == "dppx" || unit == "x") return token.number;
  if (unit == "dpi") return token.number / 96;
  if (unit == "dpcm") return token.number * 2.54 / 96;
  return std::nullopt;
}

std::optional<RangeFeature> range_feature(std::string_view name, const Environment& environment) {
  const Size size = environment.viewport;
  if (name.starts_with("device-")) name.remove_prefix(std::string_view("device-").size());
  if (name == "width") return RangeFeature{size.width, parse_pixels};
  if (name == "height") return RangeFeature{size.height, parse_pixels};
  if (name == "aspect-ratio") return RangeFeature{size.width / size.height, parse_ratio};
  if (name == "resolution") return RangeFeature{environment.device_scale, parse_resolution};
  if (name == "pixel-ratio") return RangeFeature{environment.device_scale, parse_number};
  if (name == "color") return RangeFeature{8, parse_number};
  if (name == "transform-3d") return RangeFeature{1, parse_number};
  if (WordList{"color-index monochrome grid"}.contains(name)) return RangeFeature{0, parse_number};
  return std::nullopt;
}

std::optional<std::string_view> keyword_feature(std::string_view name, Size viewport) {
  if (name == "orientation") return viewport.height >= viewport.width ? "portrait" : "landscape";
  for (const auto& [known, keyword] : kFixedFeatures) {
    if (known == name) return keyword;
  }
  return std::nullopt;
}

std::optional<Comparison> take_comparison(TokenStream& in) {
  Comparison comparison;
  comparison.less = in.take_delimiter('<');
  comparison.greater = !comparison.less && in.take_delimiter('>');
  comparison.equal = in.take_delimiter('=');
  if (!comparison.less && !comparison.greater && !comparison.equal) return std::nullopt;
  return comparison;
}

// Such as (hover), (orientation: portrait) and (min-width: 30em).
Truth test_plain_feature(TokenStream in, const Environment& environment) {
  std::string name = ascii_lower(in.next().text);
  const bool has_value = in.take(Type::Colon);
  if (const auto keyword = keyword_feature(name, environment.viewport)) {
    if (!has_value) return truth(*keyword != "none" && *keyword != "no-preference");
    return truth(in.take_ident(*keyword) && in.at_end());
  }

  if (name.starts_with("-webkit-")) name.erase(0, std::string_view("-webkit-").size());
  const Comparison comparison{name.starts_with("max-"), true, name.starts_with("min-")};
  if (has_value && (comparison.less || comparison.greater)) name.erase(0, name.find('-') + 1);
  const std::optional<RangeFeature> feature = range_feature(name, environment);
  if (!feature) return Truth::Unknown;
  if (!has_value) return truth(feature->value != 0);
  const std::optional<double> value = feature->parse(in, {environment});
  return value && in.at_end() ? truth(comparison.holds(feature->value, *value)) : Truth::Unknown;
}

// Such as (width >= 30em) and (20em < width < 40em).
Truth test_range(Tokens tokens, const Environment& environment) {
  const auto name = std::ranges::find(tokens, Type::Ident, &Token::type);
  if (name == tokens.end()) return Truth::Unknown;
  const std::optional<RangeFeature> feature = range_feature(ascii_lower(name->text), environment);
  if (!feature) return Truth::Unknown;

  bool holds = true;
  if (TokenStream left(Tokens(tokens.begin(), name)); !left.at_end()) {
    const std::optional<double> value = feature->parse(left, {environment});
    const std::optional<Comparison> comparison = take_comparison(left);
    if (!value || !comparison || !left.at_end()) return Truth::Unknown;
    holds = comparison->holds(*value, feature->value);
  }
  if (TokenStream right(Tokens(name + 1, tokens.end())); !right.at_end()) {
    const std::optional<Comparison> comparison = take_comparison(right);
    const std::optional<double> value = feature->parse(right, {environment});
    if (!value || !comparison || !right.at_end()) return Truth::Unknown;
    holds = holds && comparison->holds(feature->value, *value);
  }
  return truth(holds);
}

Truth test_feature(const Token& token, const Environment& environment) {
  if (token.type != Type::Parentheses) return Truth::Unknown;
  TokenStream in(token.contents);
  const bool is_plain = in.take(Type::Ident) && (in.at_end() || in.take(Type::Colon));
  return is_plain ? test_plain_feature(TokenStream(token.contents), environment)
                  : test_range(token.contents, environment);
}

bool query_matches(Tokens query, const Environment& environment) {
  const auto test = [&](const Token& token) { return test_feature(token, environment); };
  if (const auto condition = evaluate_boolean(query, test)) return condition == Truth::True;

  TokenStream in(query);
  const bool is_negated = in.take_ident("not");
  if (!is_negated) in.take_ident("only");
  const Token& type = in.next();
  if (type.type != Type::Ident) return false;
  Truth result = truth(type.is_ident("all") || type.is_ident("screen"));
  if (!in.at_end()) {
    const auto condition = in.take_ident("and") ? evaluate_boolean(in.rest(), test) : std::nullopt;
    if (!condition) return false;
    result = std::min(result, *condition);
  }
  return (is_negated ? negated(result) : result) == Truth::True;
}

}  // namespace

bool media_matches(Tokens queries, const Environment& environment) {
  return trimmed(queries).empty() ||
         std::ranges::any_of(split_at_commas(queries),
                             [&](Tokens query) { return query_matches(query, environment); });
}

}  // namespace askew::css
