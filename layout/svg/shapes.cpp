#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

#include "layout/svg/attributes.h"
#include "layout/svg/contours.h"
#include "layout/svg/elements.h"

// https://svgwg.org/svg2-draft/shapes.html
namespace askew::layout::svg {
namespace {

// Past this many, dashes are too fine to see and too slow to draw, so the stroke is solid.
constexpr double kMostDashes = 100'000;

// `auto` takes the other radius.
Size radii_of(const css::Style& style, Size viewport) {
  const double x = style.rx ? style.rx->resolve(viewport.width) : 0;
  const double y = style.ry ? style.ry->resolve(viewport.height) : x;
  return {style.rx ? x : y, y};
}

Path rect_outline(const css::Style& style, Size viewport) {
  Path path;
  if (!style.width.is_length() || !style.height.is_length()) return path;
  const Rect rect{style.x.resolve(viewport.width), style.y.resolve(viewport.height),
                  style.width.length.resolve(viewport.width),
                  style.height.length.resolve(viewport.height)};
  if (rect.empty()) return path;
  const Size asked = radii_of(style, viewport);
  const Size radii =
      asked.width > 0 && asked.height > 0
          ? Size{std::min(asked.width, rect.width / 2), std::min(asked.height, rect.height / 2)}
          : Size{};
  path.add(RoundedRect{rect, {radii, radii, radii, radii}});
  return path;
}

Path ellipse_outline(const css::Style& style, Size radii, Size viewport) {
  Path path;
  if (radii.width > 0 && radii.height > 0) {
    path.add_ellipse({style.cx.resolve(viewport.width), style.cy.resolve(viewport.height)}, radii);
  }
  return path;
}

Path line_outline(const Scope& scope, const css::StyledNode& node) {
  Path path;
  path.move_to({scope.across(node, "x1").value_or(0), scope.down(node, "y1").value_or(0)});
  path.line_to({scope.across(node, "x2").value_or(0), scope.down(node, "y2").value_or(0)});
  return path;
}

Path polyline_outline(const css::StyledNode& node) {
  const std::vector<double> numbers = number_list(node, "points");
  Path path;
  if (numbers.size() < 2) return path;
  path.move_to({numbers[0], numbers[1]});
  for (std::size_t i = 2; i + 1 < numbers.size(); i += 2) {
    path.line_to({numbers[i], numbers[i + 1]});
  }
  if (is_element(node, "polygon")) path.close();
  return path;
}

// https://svgwg.org/svg2-draft/painting.html#StrokeDashing
void set_dashes(SvgShape& shape, const css::StyledNode& node, double basis) {
  const css::Style& style = node.style();
  if (style.stroke_dasharray.empty()) return;
  const double length = shape.path.length();
  const std::optional<double> declared_length = number_attribute(node, "pathLength");
  const double scale = declared_length > 0.0 ? length / *declared_length : 1;
  for (const css::Length& dash : style.stroke_dasharray) {
    shape.dashes.push_back(dash.resolve(basis) * scale);
  }
  shape.dash_offset = style.stroke_dashoffset.resolve(basis) * scale;
  const double period = std::accumulate(shape.dashes.begin(), shape.dashes.end(), 0.0);
  const double count = length / period * static_cast<double>(shape.dashes.size());
  if (!(period > 0 && std::isfinite(period) && count <= kMostDashes)) shape.dashes.clear();
}

FillRule to_fill_rule(css::WindingRule rule) {
  return rule == css::WindingRule::Evenodd ? FillRule::EvenOdd : FillRule::NonZero;
}

SvgShape painted_shape(const Scope& scope, const css::StyledNode& node, Path path,
                       const Rect& bounding_box) {
  const css::Style& style = node.style();
  if (scope.in_clip) {
    return {.path = std::move(path),
            .rule = to_fill_rule(style.clip_rule),
            .fill = css::Color{0, 0, 0, 1},
            .is_clip = true};
  }
  const double diagonal = normalized_diagonal(scope.viewport);
  SvgShape shape{.path = std::move(path),
                 .rule = to_fill_rule(style.fill_rule),
                 .fill = brush_for(scope, node, &css::Style::fill, bounding_box),
                 .stroke_width = style.stroke_width.resolve(diagonal)};
  if (shape.stroke_width > 0) {
    shape.stroke = brush_for(scope, node, &css::Style::stroke, bounding_box);
  }
  set_dashes(shape, node, diagonal);
  return shape;
}

}  // namespace

Path outline_of(const Scope& scope, const css::StyledNode& node) {
  const css::Style& style = node.style();
  if (is_element(node, "path")) {
    return parse_path_data(style.d.data.empty() ? node.attribute("d").value_or("") : style.d.data);
  }
  if (is_element(node, "rect")) return rect_outline(style, scope.viewport);
  if (is_element(node, "circle")) {
    const double radius = style.r.resolve(normalized_diagonal(scope.viewport));
    return ellipse_outline(style, {radius, radius}, scope.viewport);
  }
  if (is_element(node, "ellipse")) {
    return ellipse_outline(style, radii_of(style, scope.viewport), scope.viewport);
  }
  if (is_element(node, "line")) return line_outline(scope, node);
  if (is_element(node, "polyline") || is_element(node, "polygon")) return polyline_outline(node);
  return {};
}

Part painted_part(const Scope& scope, const css::StyledNode& node, Path path,
                  const Rect& bounding_box) {
  Part part{&node, bounding_box, {.stroke_box = bounding_box, .ink = path.bounds()}};
  SvgContent& content = part.content;
  const SvgShape& shape =
      content.shape.emplace(painted_shape(scope, node, std::move(path), bounding_box));
  if (std::holds_alternative<std::monostate>(shape.stroke)) return part;
  // How wide a non-scaling stroke is in user space is for the transforms stage to find.
  if (node.style().vector_effect == css::VectorEffect::NonScalingStroke) return part;
  const Rect stroke = stroke_bounds(shape.path, shape.stroke_width, node.style());
  content.stroke_box = bounding_box.spanning(stroke);
  // The square cap of a dash may stick out anywhere along the path.
  content.ink = content.ink.outset(shape.stroke_width * std::numbers::sqrt2 / 2).spanning(stroke);
  return part;
}

std::optional<Part> lay_out_shape(const Scope& scope, const css::StyledNode& node) {
  Path path = outline_of(scope, node);
  if (path.empty()) return std::nullopt;
  const Rect bounding_box = path.bounds();
  Part part = painted_part(scope, node, std::move(path), bounding_box);
  const bool takes_markers =
      !is_element(node, "rect") && !is_element(node, "circle") && !is_element(node, "ellipse");
  if (takes_markers && !scope.in_clip && node.style().visibility == css::Visibility::Visible) {
    part.children = lay_out_markers(scope, node, *part.content.shape);
  }
  return part;
}

}  // namespace askew::layout::svg
