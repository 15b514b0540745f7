#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "css/values/value_context.h"
#include "dom/document.h"

// The attributes that stand for CSS declarations, below all of the author's rules.
namespace askew::css {

struct Hint {
  std::string_view property;
  std::string value;
};

// https://html.spec.whatwg.org/multipage/rendering.html#presentational-hints
std::vector<Hint> html_hints(const dom::Element& element, dom::Syntax syntax);

// The size that the chosen <source> of a <picture> gives its <img>, in place of the image's own.
std::vector<Hint> picture_hints(const dom::Element& element, const Environment& environment);

// `transform`, or what a gradient or pattern has in its place.
std::string_view transform_attribute_of(std::string_view tag);

// False for an outermost <svg>, which is a CSS box.
bool is_inside_svg(const dom::Element& element);

// The property that an attribute of an SVG element sets, if it is a presentation attribute.
// https://svgwg.org/svg2-draft/styling.html#PresentationAttributes
std::optional<std::string_view> svg_property_of(const dom::Element& element,
                                                std::string_view attribute);

}  // namespace askew::css
