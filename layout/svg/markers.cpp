#include "layout/svg/attributes.h"
#include "layout/svg/contours.h"
#include "layout/svg/elements.h"

// https://svgwg.org/svg2-draft/painting.html#Markers
namespace askew::layout::svg {
namespace {

enum class Place { Start, Middle, End };

double orientation_of(const css::StyledNode& marker, const Vertex& vertex, Place place) {
  const std::optional<std::string_view> orient = marker.attribute("orient");
  if (orient == "auto") return vertex.degrees();
  if (orient == "auto-start-reverse") return vertex.degrees() + (place == Place::Start ? 180 : 0);
  return angle_attribute(marker, "orient").value_or(0);
}

std::optional<Fragment> lay_out_marker(const Scope& scope, std::string_view id,
                                       const Vertex& vertex, Place place, double stroke_width) {
  constexpr double kDefaultSide = 3;
  const css::StyledNode* const marker = scope.find(id);
  if (!marker || !is_element(*marker, "marker")) return std::nullopt;
  const std::optional<Scope> inside = scope.enter(*marker);
  const Rect viewport{0, 0, scope.across(*marker, "markerWidth").value_or(kDefaultSide),
                      scope.down(*marker, "markerHeight").value_or(kDefaultSide)};
  if (!inside || viewport.empty()) return std::nullopt;

  Part content = lay_out_viewport(inside->descend(), *marker, viewport);
  content.node = nullptr;
  const Point reference = content.content.inner.map(
      Point{scope.across(*marker, "refX").value_or(0), scope.down(*marker, "refY").value_or(0)});
  const double scale = marker->attribute("markerUnits") == "userSpaceOnUse" ? 1 : stroke_width;
  const Matrix placement = Matrix::translation(vertex.at) *
                           Matrix::rotation(orientation_of(*marker, vertex, place)) *
                           Matrix::scaling(scale, scale) * Matrix::translation(-reference);
  return wrapped(std::move(content), placement).finish();
}

}  // namespace

std::vector<Fragment> lay_out_markers(const Scope& scope, const css::StyledNode& node,
                                      const SvgShape& shape) {
  const css::Style& style = node.style();
  std::vector<Fragment> markers;
  if (style.marker_start.empty() && style.marker_mid.empty() && style.marker_end.empty()) {
    return markers;
  }
  Scope marked = scope;
  marked.context_element = &node;
  marked.context_scope = &scope;
  const auto add = [&](std::string_view id, const Vertex& vertex, Place place) {
    std::optional<Fragment> marker = lay_out_marker(marked, id, vertex, place, shape.stroke_width);
    if (marker) markers.push_back(std::move(*marker));
  };
  const std::vector<Vertex> vertices = vertices_of(shape.path);
  add(style.marker_start, vertices.front(), Place::Start);
  for (std::size_t i = 1; i + 1 < vertices.size(); ++i) {
    if (!shape.path.segments()[i].ends_inside_arc) {
      add(style.marker_mid, vertices[i], Place::Middle);
    }
  }
  add(style.marker_end, vertices.back(), Place::End);
  return markers;
}

}  // namespace askew::layout::svg
