#include "browser/inspect/element_report.h"

#include "base/text.h"
#include "browser/page.h"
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
  return list.empty() ? "none" : css::serialize(css::to_matrix(list, box.value_or(Size{})));
}

std::vector<ResolvedValue> resolved_values(const css::Style& style,
                                           const layout::Fragment* fragment) {
  std::optional<Size> box;
  if (fragment) {
    box = transforms::is_transformable(*fragment->node, fragment->kind)
              ? transforms::reference_box(*fragment).size()
              : Size{};
  }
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

std::vector<ElementReport> report_elements(Page& page,
                                           const std::vector<const dom::Element*>& elements) {
  // By the node's index.
  std::vector<const transforms::Placement*> first_placements(page.styles().nodes().size());
  for (const transforms::Placement& placement : page.scene().placements) {
    const transforms::Placement*& first = first_placements[placement.fragment->node->index];
    if (!first) first = &placement;
  }

  std::vector<ElementReport> reports;
  for (const dom::Element* element : elements) {
    const css::StyledNode& node = page.node_of(*element);
    const transforms::Placement* placement = first_placements[node.index];
    const layout::Fragment* fragment = placement ? placement->fragment : nullptr;
    ElementReport report{.element = element,
                         .bounding_rect = page.bounding_client_rect(*element),
                         .client_rects = page.client_rects(*element),
                         .style = resolved_values(node.style(), fragment)};
    if (placement) report.geometry = geometry_of(*placement);
    if (element->ns == dom::Namespace::Svg) {
      report.svg_transform = svg_transform_list(
          page, *element, fragment ? transforms::reference_box(*fragment).size() : Size{});
    }
    reports.push_back(std::move(report));
  }
  return reports;
}

}  // namespace askew::browser
