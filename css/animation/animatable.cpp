#include "css/animation/animatable.h"

#include <algorithm>
#include <cmath>

#include "css/animation/custom_blend.h"

namespace askew::css {

Animatable::Animatable(std::string custom_name, const Cascade& cascade)
    : custom_name_(std::move(custom_name)) {
  const auto found = cascade.registered_properties().find(custom_name_);
  if (found == cascade.registered_properties().end()) return;
  const std::vector<std::string>& syntax = found->second.syntax;
  if (std::ranges::count(syntax, "*") > 0) return;
  type_ = CustomType::Other;
  for (const std::string& type : syntax) {
    if (type.starts_with("<integer>")) type_ = CustomType::Integer;
    if (type.starts_with("<transform-")) type_ = CustomType::TransformList;
    if (type == "<transform-function>") type_ = CustomType::TransformFunction;
  }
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
  std::optional<std::vector<Token>> tokens = blend_custom_values(*first, *second, blend);
  if (!tokens && (type_ == CustomType::TransformList || type_ == CustomType::TransformFunction)) {
    tokens = blend_custom_transforms(
        *first, *second, blend,
        type_ == CustomType::TransformList ? CustomTransform::List : CustomTransform::Function);
  }
  if (!tokens) return nullptr;
  for (Token& token : *tokens) {
    if (type_ != CustomType::Integer || token.type != Token::Type::Number) continue;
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
  motion_.reset();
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

SupplementalMotion& AnimatedValues::claim_motion() {
  animates_transform_ = true;
  if (!motion_) motion_.emplace();
  return *motion_;
}

void AnimatedValues::expect(const Animatable& target) {
  animates_transform_ |= target.is_transform();
  animates_opacity_ |= target.id() == PropertyId::opacity;
}

}  // namespace askew::css
