#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "geometry/matrix.h"

namespace askew::dom {
struct Element;
}

// The SVG DOM's view of transform, gradientTransform and patternTransform.
// https://www.w3.org/TR/SVG11/coords.html#InterfaceSVGAnimatedTransformList
namespace askew::browser {

class Page;

struct SvgTransform {
  // Numbered as the SVG_TRANSFORM_* constants are.
  enum class Type : std::uint8_t { Unknown, Matrix, Translate, Scale, Rotate, SkewX, SkewY };

  Type type = Type::Unknown;  // For a function that SVG 1.1 lacks, and for percentages.
  Matrix matrix;
  double angle = 0;  // In degrees, for Rotate, SkewX and SkewY.
  std::string text;  // As CSS spells it.
};

std::string_view constant_name(SvgTransform::Type type);  // Such as "SVG_TRANSFORM_ROTATE".

struct SvgAnimatedTransformList {
  std::string_view attribute;
  std::vector<SvgTransform> base_val;  // The attribute alone.
  std::vector<SvgTransform> anim_val;  // The computed `transform`, with all that animates it.
};

// Both throw an Error if `element` is not an SVG element. Percentages are of its reference box.
SvgAnimatedTransformList svg_transform_list(Page& page, const dom::Element& element);
// Also throws if `list` is not a valid value of the attribute. It shows in the next frame.
void set_svg_base_transform(Page& page, const dom::Element& element, std::string_view list);

// The same as the first, for a caller that has the size of the reference box at hand.
SvgAnimatedTransformList svg_transform_list(Page& page, const dom::Element& element, Size box);

}  // namespace askew::browser
