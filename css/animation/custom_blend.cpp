#include "css/animation/custom_blend.h"

#include <algorithm>
#include <cmath>

#include "base/text.h"
#include "css/animation/transform_blend.h"
#include "css/animation/value_blender.h"
#include "css/values/transform_parse.h"

namespace askew::css {
namespace {

template <auto Parse>
auto parse_whole(Tokens value) {
  TokenStream in(value);
  const auto result = Parse(in, ValueContext{});
  return in.at_end() ? result : std::nullopt;
}

std::string spell(const Color& color) {
  return "rgb(" + format_number(color.red * 255) + " " + format_number(color.green * 255) + " " +
         format_number(color.blue * 255) + " / " + format_number(color.alpha) + ")";
}

bool is_numeric(const Token& token) {
  using Type = Token::Type;
  return token.type == Type::Number || token.type == Type::Dimension ||
         token.type == Type::Percentage;
}

// A computed number, length or colour is one component value.
std::optional<Token> blend_item(const Token& a, const Token& b, Blend blend) {
  if (is_numeric(a) && a.type == b.type && a.text == b.text) {
    Token result = a;
    result.number = blend(a.number, b.number);
    result.is_integer = result.number == std::floor(result.number);
    return result;
  }
  const Tokens first(&a, 1);
  const Tokens second(&b, 1);
  const ValueBlender blender(blend, Animation::ByValue);
  if (const auto length =
          blender(parse_whole<parse_length>(first), parse_whole<parse_length>(second));
      length && *length) {
    return tokenize(serialize(**length)).front();
  }
  if (const auto color = blender(parse_whole<parse_color>(first), parse_whole<parse_color>(second));
      color && *color && (*color)->current_share == 0) {
    return tokenize(spell((*color)->absolute)).front();
  }
  return std::nullopt;
}

}  // namespace

// Computed lists have one separator between items, so those of the same length line up.
std::optional<std::vector<Token>> blend_custom_values(Tokens a, Tokens b, Blend blend) {
  if (a.size() != b.size()) return std::nullopt;
  std::vector<Token> result;
  for (std::size_t i = 0; i < a.size(); ++i) {
    const bool separates = a[i].type == Token::Type::Whitespace || a[i].type == Token::Type::Comma;
    const std::optional<Token> item =
        separates && a[i].type == b[i].type ? a[i] : blend_item(a[i], b[i], blend);
    if (!item) return std::nullopt;
    result.push_back(*item);
  }
  return result;
}

std::optional<std::vector<Token>> blend_custom_transforms(Tokens a, Tokens b, Blend blend,
                                                          CustomTransform syntax) {
  const auto first = parse_whole<parse_comma_list<parse_transform>>(a);
  const auto second = parse_whole<parse_comma_list<parse_transform>>(b);
  if (!first || !second || first->size() != second->size()) return std::nullopt;
  // Adding joins two lists, and one function has no room for that.
  if (syntax == CustomTransform::Function && !blend.interpolates()) blend = Blend::accumulation();
  const auto is_deferred = [](const TransformFunction& function) {
    return function.name == TransformFunction::Name::Mix;
  };
  std::string text;
  for (std::size_t i = 0; i < first->size(); ++i) {
    const std::optional<TransformList> list = blend_transforms((*first)[i], (*second)[i], blend);
    if (!list || std::ranges::any_of(*list, is_deferred)) return std::nullopt;
    text += (i > 0 ? ", " : "") + serialize(*list);
  }
  return tokenize(text);
}

}  // namespace askew::css
