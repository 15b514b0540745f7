#pragma once

#include <string>
#include <vector>

#include "css/animation/blend.h"
#include "css/cascade/cascade.h"

namespace askew::css {

// A longhand or a custom property, so that transitions and keyframes can treat the two alike.
// Its values are held in Styles.
class Animatable {
 public:
  explicit Animatable(PropertyId id) : id_(id) {}
  Animatable(std::string custom_name, const Cascade& cascade);

  std::optional<PropertyId> id() const { return id_; }  // Nothing for a custom property.
  const std::string& custom_name() const { return custom_name_; }
  bool is_transform() const;  // transform, translate, rotate or scale.
  bool operator==(const Animatable&) const = default;

  bool equal(const Style& a, const Style& b) const;
  void copy(const Style& from, Style& to) const;
  bool can_interpolate(const Style& a, const Style& b) const;
  void blend(const Style& a, const Style& b, Blend blend, Style& result) const;

 private:
  // The syntax that @property gives a custom property. With none, it is discrete.
  enum class CustomType : std::uint8_t { None, Integer, TransformFunction, TransformList, Other };

  CustomValue custom_value(const Style& style) const;
  void set_custom_value(CustomValue value, Style& style) const;
  CustomValue blend_custom(const Style& a, const Style& b, Blend blend) const;

  std::optional<PropertyId> id_;
  std::string custom_name_;
  CustomType type_ = CustomType::None;
};

// The values that a node's animations set at one moment, each laid over those before it.
class AnimatedValues {
 public:
  void reset(const Style& underlying);

  // A style to read and write `target` in, where it has the value so far. Its other properties
  // mean nothing.
  Style& claim(const Animatable& target);
  // The same for an attribute that is not a property, and is `base` until something sets it.
  std::string& claim_attribute(const std::string& name, std::string_view base);
  SupplementalMotion& claim_motion();  // The same for what <animateMotion> sets.
  // Notes an animation that is still to come.
  void expect(const Animatable& target);

  const Style& style() const { return style_; }
  const std::vector<PropertyId>& longhands() const { return longhands_; }
  const std::vector<std::pair<std::string, std::string>>& attributes() const { return attributes_; }
  const std::optional<SupplementalMotion>& motion() const { return motion_; }
  bool has_custom_properties() const { return has_custom_properties_; }
  // Whether these were claimed or expected.
  bool animates_transform() const { return animates_transform_; }
  bool animates_opacity() const { return animates_opacity_; }

 private:
  const Style* underlying_ = nullptr;
  Style style_;
  std::vector<PropertyId> longhands_;
  std::vector<std::pair<std::string, std::string>> attributes_;
  std::optional<SupplementalMotion> motion_;
  bool has_custom_properties_ = false;
  bool animates_transform_ = false;
  bool animates_opacity_ = false;
};

// What is needed to compute the values that an animation spells out.
struct AnimationContext {
  Cascade& cascade;
  const MatchedDeclarations& matched;
  const Style& underlying;  // The node's style without its own animations.
  const Style* parent;      // Null for the root, as `root` is.
  const Style* root;
};

}  // namespace askew::css
