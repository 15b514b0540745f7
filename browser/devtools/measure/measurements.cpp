#include "browser/devtools/measure/measurements.h"

#include "base/text.h"
#include "browser/page/page.h"
#include "css/values/parse.h"
#include "transforms/element_matrix.h"
#include "transforms/rules.h"

namespace askew::browser {
namespace {

std::string pixels(double amount) { return format_number(amount) + "px"; }

// Percentages stay as they are when there is no box to resolve them against.
std::string resolve_position(const css::LengthPair& position, std::optional<Size> box) {
  if (!box) return css::serialize(position.x) + " " + css::serialize(position.y);
  const Point point = position.resolve(*box);
  return pixels(point.x) + " " + pixels(point.y);
}

// https://drafts.csswg.org/css-transforms-2/#serialization-of-the-computed-value
std::string resolve_transform(const css::TransformList& list, std::optional<Size> box) {
  return list.empty() || !box ? "none" : css::serialize(css::to_matrix(list, *box));
}

// An inline box, a gradient and the like have an empty reference box, rather than none.
std::optional<Size> reference_size(const css::StyledNode& node, const layout::Fragment* fragment) {
  if (fragment && transforms::is_transformable(node, fragment->kind)) {
    return transforms::reference_box(*fragment).size();
  }
  return fragment || node.element->ns == dom::Namespace::Svg ? std::optional(Size{}) : std::nullopt;
}

std::vector<ResolvedValue> resolved_values(const css::Style& style, std::optional<Size> box) {
  const css::TransformOrigin& origin = style.transform_origin;
  return {
      {"transform", resolve_transform(style.transform, box)},
      {"transform-origin",
       resolve_position(origin.position, box) + (origin.z == 0 ? "" : " " + pixels(origin.z))},
      {"transform-box", css::keyword_name(style.transform_box)},
      {"transform-style", css::keyword_name(style.transform_style)},
      {"translate", css::serialize(style.translate)},
      {"rotate", css::serialize(style.rotate)},
      {"scale", css::serialize(style.scale)},
      {"perspective", style.perspective ? pixels(*style.perspective) : "none"},
      {"perspective-origin", resolve_position(style.perspective_origin, box)},
      {"backface-visibility", css::keyword_name(style.backface_visibility)},
  };
}

BoxGeometry geometry_of(const transforms::Placement& placement) {
  const transforms::CoordinateSystem& system = *placement.system;
  if (placement.has_own_system()) {
    return {system.own, system.accumulated, system.to_viewport, placement.quad()};
  }
  // An SVG element with no transform shares its parent's user space.
  const bool has_css_box = placement.fragment->kind != layout::Fragment::Kind::Svg;
  const Matrix offset = has_css_box ? Matrix::translation(placement.box.origin()) : Matrix();
  return {Matrix(), system.accumulated * offset, system.to_viewport * offset, placement.quad()};
}

}  // namespace

std::vector<Measurements> measure_elements(Page& page,
                                           const std::vector<const dom::Element*>& elements) {
  // By the node's index.
  std::vector<const transforms::Placement*> first_placements(page.styles().nodes().size());
  for (const transforms::Placement& placement : page.scene().placements) {
    const transforms::Placement*& first = first_placements[placement.fragment->node->index];
    if (!first) first = &placement;
  }

  transforms::ScrollTimelines timelines(page.scene(), page.styles().root());
  std::vector<Measurements> results;
  for (const dom::Element* element : elements) {
    const css::StyledNode& node = page.node_of(*element);
    const transforms::Placement* placement = first_placements[node.index];
    const layout::Fragment* fragment = placement ? placement->fragment : nullptr;
    const std::optional<Size> box = reference_size(node, fragment);
    Measurements measured{.element = element,
                          .bounding_rect = page.bounding_client_rect(*element),
                          .client_rects = page.client_rects(*element),
                          .style = resolved_values(node.style(), box)};
    measured.motion = measure_motion(page.scene(), timelines, node);
    if (placement) measured.geometry = geometry_of(*placement);
    if (element->ns == dom::Namespace::Svg) {
      measured.svg_transform = svg_transform_list(page, *element, box.value());
    }
    results.push_back(std::move(measured));
  }
  return results;
}

}  // namespace askew::browser
