#include "base/word_list.h"
#include "css/cascade/attribute_hints.h"

namespace askew::css {
namespace {

// These also name properties that askew lacks, so that using one gives a warning.
constexpr WordList kOnAnyElement{
    "fill stroke stroke-width stroke-linecap stroke-linejoin opacity baseline-shift clip-path "
    "clip-rule color cursor direction display dominant-baseline fill-opacity fill-rule filter "
    "font-family font-size font-stretch font-style font-variant font-weight image-rendering "
    "letter-spacing marker-end marker-mid marker-start mask mask-type overflow paint-order "
    "pointer-events shape-rendering stop-color stop-opacity stroke-dasharray stroke-dashoffset "
    "stroke-miterlimit stroke-opacity text-anchor text-decoration unicode-bidi vector-effect "
    "visibility word-spacing writing-mode transform-origin transform-style perspective "
    "perspective-origin backface-visibility alignment-baseline color-interpolation "
    "color-interpolation-filters flood-color flood-opacity lighting-color"};

// Their `fill` says what happens when they end.
constexpr WordList kAnimationElements{"animate animateTransform animateMotion set"};

// https://svgwg.org/svg2-draft/geometry.html
WordList geometry_of(const dom::Element& element) {
  const std::string& tag = element.tag;
  if (tag == "rect") return {"x y width height rx ry"};
  if (tag == "circle") return {"cx cy r"};
  if (tag == "ellipse") return {"cx cy rx ry"};
  if (tag == "image" || tag == "foreignObject") return {"x y width height"};
  if (tag == "use") return {"x y"};
  if (tag == "svg" && !is_inside_svg(element)) return {"width height"};
  return {};
}

}  // namespace

std::string_view transform_attribute_of(std::string_view tag) {
  if (tag == "linearGradient" || tag == "radialGradient") return "gradientTransform";
  return tag == "pattern" ? "patternTransform" : "transform";
}

bool is_inside_svg(const dom::Element& element) {
  const dom::Element* parent = element.parent;
  return parent && parent->ns == dom::Namespace::Svg && parent->tag != "foreignObject";
}

std::optional<std::string_view> svg_property_of(const dom::Element& element,
                                                std::string_view attribute) {
  if (element.ns != dom::Namespace::Svg || kAnimationElements.contains(element.tag)) {
    return std::nullopt;
  }
  if (attribute == transform_attribute_of(element.tag)) return "transform";
  if (geometry_of(element).contains(attribute) || kOnAnyElement.contains(attribute)) {
    return attribute;
  }
  return std::nullopt;
}

}  // namespace askew::css
