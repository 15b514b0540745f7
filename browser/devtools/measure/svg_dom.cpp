#include "browser/devtools/measure/svg_dom.h"

#include <array>

#include "base/error.h"
#include "browser/page/page.h"
#include "css/cascade/attribute_hints.h"
#include "css/values/transform_parse.h"
#include "transforms/element_matrix.h"

namespace askew::browser {
namespace {

using Name = css::TransformFunction::Name;
using Type = SvgTransform::Type;

SvgTransform to_svg_transform(const css::TransformFunction& function, Size box) {
  SvgTransform item{.matrix = css::to_matrix(function, box), .text = css::serialize(function)};
  switch (function.name) {
    case Name::Matrix: item.type = Type::Matrix; break;
    case Name::Scale: item.type = Type::Scale; break;
    case Name::Translate: {
      const auto& shift = std::get<css::Translation>(function.arguments);
      if (!shift.x.has_percentage() && !shift.y.has_percentage()) item.type = Type::Translate;
      break;
    }
    case Name::Rotate:
      item.type = Type::Rotate;
      item.angle = std::get<css::Rotation>(function.arguments).degrees;
      break;
    case Name::SkewX:
      item.type = Type::SkewX;
      item.angle = std::get<css::Skew>(function.arguments).x_degrees;
      break;
    case Name::SkewY:
      item.type = Type::SkewY;
      item.angle = std::get<css::Skew>(function.arguments).y_degrees;
      break;
    default: break;
  }
  return item;
}

std::vector<SvgTransform> to_svg_transforms(const css::TransformList& list, Size box) {
  std::vector<SvgTransform> items;
  for (const css::TransformFunction& function : list) {
    items.push_back(to_svg_transform(function, box));
  }
  return items;
}

std::string place_of(const Page& page, const dom::Element& element) {
  return page.document().location_of(element).to_string() + ": ";
}

std::string_view attribute_name(const Page& page, const dom::Element& element) {
  if (element.ns != dom::Namespace::Svg) {
    throw Error(place_of(page, element) + element.label() + " is not an SVG element");
  }
  return css::transform_attribute_of(element.tag);
}

// What the attribute would compute to if no style sheet overrode it.
css::TransformList compute_attribute(Page& page, const dom::Element& element) {
  const std::string_view name = attribute_name(page, element);
  css::Cascade& cascade = page.styles().cascade();
  const std::optional<css::Declaration> declaration =
      cascade.presentation_attribute(element, name, element.attribute(name).value_or(""));
  if (!declaration) return {};
  const css::StyledNode& node = page.node_of(element);
  css::Style style = node.style();
  cascade.apply(*declaration, node.parent ? &node.parent->style() : nullptr,
                &page.styles().root().style(), style);
  return style.transform;
}

}  // namespace

std::string_view constant_name(Type type) {
  constexpr std::array kNames{"SVG_TRANSFORM_UNKNOWN",   "SVG_TRANSFORM_MATRIX",
                              "SVG_TRANSFORM_TRANSLATE", "SVG_TRANSFORM_SCALE",
                              "SVG_TRANSFORM_ROTATE",    "SVG_TRANSFORM_SKEWX",
                              "SVG_TRANSFORM_SKEWY"};
  return kNames[static_cast<std::size_t>(type)];
}

SvgAnimatedTransformList svg_transform_list(Page& page, const dom::Element& element, Size box) {
  return {attribute_name(page, element), to_svg_transforms(compute_attribute(page, element), box),
          to_svg_transforms(page.node_of(element).style().transform, box)};
}

SvgAnimatedTransformList svg_transform_list(Page& page, const dom::Element& element) {
  const auto placements = page.scene().placements_of(page.node_of(element));
  return svg_transform_list(page, element,
                            placements.empty()
                                ? Size{}
                                : transforms::reference_box(*placements.front()->fragment).size());
}

void set_svg_base_transform(Page& page, const dom::Element& element, std::string_view list) {
  const std::string_view name = attribute_name(page, element);
  const std::optional<css::TransformFault> fault = css::find_transform_fault(
      css::tokenize(list, page.document().file), {.syntax = css::ValueSyntax::SvgAttribute});
  if (fault) {
    throw Error(place_of(page, element) + "cannot set " + std::string(name) + " of " +
                element.label() + ": " + fault->cause);
  }
  page.set_attribute(element, name, list);
}

}  // namespace askew::browser
