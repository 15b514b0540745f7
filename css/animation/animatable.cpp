#include "css/animation/animatable.h"

#include <algorithm>
#include <cmath>

#include "base/text.h"
#include "css/animation/value_blender.h"
#include "css/values/parse.h"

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

bool is_one_number(Tokens value) {
  using Type = Token::Type;
  return value.size() == 1 && (value[0].type == Type::Number || value[0].type == Type::Dimension ||
                               value[0].type == Type::Percentage);
}

// https://drafts.css-houdini.org/css-properties-values-api-1/#animation-behavior-of-custom-properties
std::optional<std::vector<Token>> blend_tokens(Tokens a, Tokens b, Blend blend) {
  if (is_one_number(a) && is_one_number(b) && a[0].type == b[0].type && a[0].text == b[0].text) {
    Token result = a[0];
    result.number = blend(a[0].number, b[0].number);
    result.is_integer = result.number == std::floor(result.number);
    return std::vector{result};
  }
  const ValueBlender blender(blend, Animation::ByValue);
  if (const auto length = blender(parse_whole<parse_length>(a), parse_whole<parse_length>(b));
      length && *length) {
    return tokenize(serialize(**length));
  }
  if (const auto color = blender(parse_whole<parse_color>(a), parse_whole<parse_color>(b));
      color && *color && (*color)->current_share == 0) {
    return tokenize(spell((*color)->absolute));
  }
  return std::nullopt;
}

}  // namespace

Animatable::Animatable(std::string custom_name, const Cascade& cascade)
    : custom_name_(std::move(custom_name)) {
  const auto found = cascade.registered_properties().find(custom_name_);
  if (found == cascade.registered_properties().end()) return;
  const std::vector<std::string>& syntax = found->second.syntax;
  if (std::ranges::count(syntax, "*") > 0) return;
  type_ = std::ranges::count(syntax, "<integer>") > 0 ? CustomType::Integer : CustomType::Other;
}

bool Animatable::is_transform() const {
  return id_ == PropertyId::transform || id_ == PropertyId::translate ||
         id_ == PropertyId::rotate || id_ == PropertyId::scale;
}

bool Animatable::equal(const Style& a, const Style& b) const {
  if (id_) return property(*id_).equal(a, b);
  const CustomValue first = custom_value(a);
  const CustomValue second = custom_value(b);
  return first == second || (first && second && serialize(*first) == serialize(*second));
}

void Animatable::copy(const Style& from, Style& to) const {
  if (id_) {
    property(*id_).copy(from, to);
  } else {
    set_custom_value(custom_value(from), to);
  }
}

bool Animatable::can_interpolate(const Style& a, const Style& b) const {
  return id_ ? css::can_interpolate(*id_, a, b) : blend_custom(a, b, Blend::at(0.5)) != nullptr;
}

void Animatable::blend(const Style& a, const Style& b, Blend blend, Style& result) const {
  if (id_) {
    blend_property(*id_, a, b, blend, result);
  } else if (CustomValue value = blend_custom(a, b, blend)) {
    set_custom_value(std::move(value), result);
  } else {
    copy(blend.b_weight < 0.5 ? a : b, result);
  }
}

CustomValue Animatable::custom_value(const Style& style) const {
  return style.custom_properties ? style.custom_properties->find(custom_name_) : nullptr;
}

void Animatable::set_custom_value(CustomValue value, Style& style) const {
  style.custom_properties = std::make_shared<const CustomProperties>(
      CustomProperties::Values{{custom_name_, std::move(value)}}, style.custom_properties);
}

CustomValue Animatable::blend_custom(const Style& a, const Style& b, Blend blend) const {
  const CustomValue first = custom_value(a);
  const CustomValue second = custom_value(b);
  if (type_ == CustomType::None || !first || !second) return nullptr;
  std::optional<std::vector<Token>> tokens = blend_tokens(*first, *second, blend);
  if (!tokens) return nullptr;
  if (Token& token = tokens->front();
      type_ == CustomType::Integer && token.type == Token::Type::Number) {
    token.number = std::floor(token.number + 0.5);
    token.is_integer = true;
  }
  return std::make_shared<const std::vector<Token>>(std::move(*tokens));
}

void AnimatedValues::reset(const Style& underlying) {
  underlying_ = &underlying;
  style_.custom_properties = underlying.custom_properties;
  longhands_.clear();
  attributes_.clear();
  has_custom_properties_ = animates_transform_ = animates_opacity_ = false;
}

Style& AnimatedValues::claim(const Animatable& target) {
  expect(target);
  if (!target.id()) {
    has_custom_properties_ = true;
  } else if (std::ranges::count(longhands_, *target.id()) == 0) {
    longhands_.push_back(*target.id());
    target.copy(*underlying_, style_);
  }
  return style_;
}

std::string& AnimatedValues::claim_attribute(const std::string& name, std::string_view base) {
  for (auto& [claimed, value] : attributes_) {
    if (claimed == name) return value;
  }
  return attributes_.emplace_back(name, base).second;
}

void AnimatedValues::expect(const Animatable& target) {
  animates_transform_ |= target.is_transform();
  animates_opacity_ |= target.id() == PropertyId::opacity;
}

}  // namespace askew::css
