#include "css/animation/smil/smil_animation.h"

#include "base/text.h"
#include "css/cascade/attribute_hints.h"
#include "dom/document.h"

namespace askew::css {
namespace {

bool is_animation(const dom::Element& element) {
  return element.is_svg("animate") || element.is_svg("animateTransform") || element.is_svg("set") ||
         element.is_svg("animateColor") || element.is_svg("animateMotion");
}

const dom::Element* target_of(const dom::Element& element, const dom::Document& document) {
  const std::string_view reference = trim(element.href().value_or(""));
  const dom::Element* target = element.parent;
  if (!reference.empty()) {
    target = reference.starts_with('#') ? document.element_by_id(reference.substr(1)) : nullptr;
  }
  return target && target->ns == dom::Namespace::Svg ? target : nullptr;
}

SmilAnimation read_animation(const dom::Element& element, const dom::Document& document,
                             Warnings& warnings) {
  const SourceLocation where = document.location_of(element);
  SmilAnimation animation{
      .element = &element,
      .target = target_of(element, document),
      .attribute = std::string(trim(element.attribute("attributeName").value_or(""))),
      .timing = read_smil_timing(element, where, warnings)};
  if (animation.target && element.tag == "animateMotion") {
    animation.motion = SmilMotion::read(element, document);
    if (animation.motion) {
      animation.values = animation.motion->values();
    } else {
      warnings.add(where,
                   "ignored <animateMotion>: its path, values, keyPoints, keyTimes or keySplines "
                   "are missing or invalid");
    }
    return animation;
  }
  if (!animation.target || animation.attribute.empty()) return animation;
  if (animation.attribute == "transform") {
    animation.attribute = transform_attribute_of(animation.target->tag);
  }
  if (std::optional<SmilValues> values = read_smil_values(element)) {
    animation.values = std::move(*values);
  } else {
    warnings.add(where, "ignored <" + element.tag +
                            ">: its type, values, keyTimes or keySplines are missing or invalid");
  }
  return animation;
}

}  // namespace

std::vector<SmilAnimation> read_smil_animations(const dom::Document& document, Warnings& warnings) {
  std::vector<SmilAnimation> animations;
  for (const std::unique_ptr<dom::Element>& element : document.elements) {
    if (is_animation(*element)) animations.push_back(read_animation(*element, document, warnings));
  }
  return animations;
}

}  // namespace askew::css
