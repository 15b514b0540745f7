#include <algorithm>
#include <cmath>
#include <numbers>

#include "css/transformation.h"
#include "css/values/linear_rgb.h"
#include "layout/svg/attributes.h"
#include "layout/svg/elements.h"
#include "layout/svg/units.h"

// https://svgwg.org/svg2-draft/pservers.html
namespace askew::layout::svg {
namespace {

bool is_gradient(const css::StyledNode& node) {
  return is_element(node, "linearGradient") || is_element(node, "radialGradient");
}

bool is_pattern(const css::StyledNode& node) { return is_element(node, "pattern"); }

// A paint server, followed by those from which it takes what it does not say itself.
class Templates {
 public:
  Templates(const Scope& scope, const css::StyledNode& first,
            bool (*is_same_kind)(const css::StyledNode&))
      : scope_(scope), nodes_{&first} {
    constexpr std::size_t kLongestChain = 64;  // This also ends a cycle.
    while (nodes_.size() < kLongestChain) {
      const css::StyledNode* const next = scope.target_of(*nodes_.back());
      if (!next || !is_same_kind(*next)) break;
      nodes_.push_back(next);
    }
  }

  // The first that passes `test`, or else the first of all.
  template <typename Test>
  const css::StyledNode& first_that(Test test) const {
    for (const css::StyledNode* node : nodes_) {
      if (test(*node)) return *node;
    }
    return *nodes_.front();
  }
  const css::StyledNode& with(std::string_view name) const {
    return first_that(
        [name](const css::StyledNode& node) { return node.attribute(name).has_value(); });
  }
  const css::StyledNode& with_child(bool (*counts)(const css::StyledNode&)) const {
    return first_that([counts](const css::StyledNode& node) {
      return std::any_of(node.children.begin(), node.children.end(),
                         [counts](const css::StyledNode* child) { return counts(*child); });
    });
  }
  const css::Style& transform_style(std::string_view attribute_name) const {
    return first_that([attribute_name](const css::StyledNode& node) {
             return css::has_transform(node.style()) || node.attribute(attribute_name);
           })
        .style();
  }

  std::optional<std::string_view> attribute(std::string_view name) const {
    return with(name).attribute(name);
  }
  // A linear and a radial gradient do not share their geometry.
  css::Length length(std::string_view name, const css::Length& fallback = {}) const {
    const css::StyledNode& source = first_that([&](const css::StyledNode& node) {
      return node.element->tag == nodes_.front()->element->tag && node.attribute(name);
    });
    return scope_.length(source, name).value_or(fallback);
  }

 private:
  const Scope& scope_;
  std::vector<const css::StyledNode*> nodes_;
};

bool is_stop(const css::StyledNode& node) { return is_element(node, "stop"); }

std::vector<SvgGradient::Stop> stops_of(const css::StyledNode& gradient) {
  std::vector<SvgGradient::Stop> stops;
  double offset = 0;
  for (const css::StyledNode* child : gradient.children) {
    if (!is_stop(*child)) continue;
    offset = std::clamp(number_attribute(*child, "offset").value_or(0), offset, 1.0);
    css::Color color = child->style().resolve(child->style().stop_color);
    color.alpha *= static_cast<float>(child->style().stop_opacity);
    stops.push_back({offset, color});
  }
  return stops;
}

// Painting interpolates in sRGB, so each stretch is cut into short ones.
std::vector<SvgGradient::Stop> through_linear_rgb(const std::vector<SvgGradient::Stop>& stops) {
  constexpr int kSteps = 32;
  std::vector<SvgGradient::Stop> result{stops.front()};
  for (std::size_t i = 1; i < stops.size(); ++i) {
    const auto& [start, from] = stops[i - 1];
    const auto& [end, to] = stops[i];
    for (int step = 1; step <= kSteps; ++step) {
      // The steps are shortest at the ends, where a dark channel changes fastest.
      const double t = (1 - std::cos(std::numbers::pi * step / kSteps)) / 2;
      const auto mix = [t](float a, float b) {
        return static_cast<float>(
            css::linear_to_srgb(std::lerp(css::srgb_to_linear(a), css::srgb_to_linear(b), t)));
      };
      result.push_back({std::lerp(start, end, t),
                        {mix(from.red, to.red), mix(from.green, to.green), mix(from.blue, to.blue),
                         std::lerp(from.alpha, to.alpha, static_cast<float>(t))}});
    }
  }
  return result;
}

void set_line(SvgGradient& gradient, const Templates& templates, Size basis) {
  gradient.start = css::LengthPair{templates.length("x1"), templates.length("y1")}.resolve(basis);
  gradient.end =
      css::LengthPair{templates.length("x2", css::Length::percentage(100)), templates.length("y2")}
          .resolve(basis);
}

void set_circles(SvgGradient& gradient, const Templates& templates, Size basis) {
  const css::Length half = css::Length::percentage(50);
  const css::LengthPair center{templates.length("cx", half), templates.length("cy", half)};
  gradient.start =
      css::LengthPair{templates.length("fx", center.x), templates.length("fy", center.y)}.resolve(
          basis);
  gradient.end = center.resolve(basis);
  gradient.start_radius = std::max(templates.length("fr").resolve(normalized_diagonal(basis)), 0.0);
  gradient.end_radius = templates.length("r", half).resolve(normalized_diagonal(basis));
}

// Each of these gives nothing if the fallback colour should be used.
std::optional<SvgBrush> gradient_brush(const Scope& scope, const css::StyledNode& node,
                                       const Rect& bounding_box) {
  const Templates templates(scope, node, is_gradient);
  const Units units(templates.attribute("gradientUnits"), Units::Kind::BoundingBox, bounding_box,
                    scope.viewport);
  if (!units.is_usable()) return std::nullopt;
  SvgGradient gradient{
      .radial = is_element(node, "radialGradient"),
      .stops = stops_of(templates.with_child(is_stop)),
      .to_user = units.to_user() *
                 units.transform_in_units(templates.transform_style("gradientTransform"))};
  if (gradient.stops.empty()) return SvgBrush();
  const std::optional<std::string_view> spread = templates.attribute("spreadMethod");
  if (spread == "reflect") gradient.spread = SvgGradient::Spread::Reflect;
  if (spread == "repeat") gradient.spread = SvgGradient::Spread::Repeat;
  (gradient.radial ? set_circles : set_line)(gradient, templates, units.hundred_percent());
  const bool has_no_extent =
      gradient.radial ? gradient.end_radius <= 0 : gradient.start == gradient.end;
  if (has_no_extent || gradient.stops.size() == 1) return gradient.stops.back().color;
  if (node.style().color_interpolation == css::SvgColorSpace::Linearrgb) {
    gradient.stops = through_linear_rgb(gradient.stops);
  }
  return gradient;
}

bool is_pattern_content(const css::StyledNode& node) {
  return !node.is_text() && !is_element(node, "animate") && !is_element(node, "animateTransform") &&
         !is_element(node, "set");
}

std::optional<SvgBrush> pattern_brush(const Scope& scope, const css::StyledNode& node,
                                      const Rect& bounding_box) {
  const Templates templates(scope, node, is_pattern);
  const Units units(templates.attribute("patternUnits"), Units::Kind::BoundingBox, bounding_box,
                    scope.viewport);
  const Rect tile = units.user_rect({templates.length("x"), templates.length("y")},
                                    {templates.length("width"), templates.length("height")});
  const css::StyledNode& source = templates.with_child(is_pattern_content);
  const std::optional<Scope> inside = scope.enter(source);
  if (tile.empty() || !inside) return std::nullopt;

  const Rect area = Rect::at({}, tile.size());
  Matrix inner;
  if (const std::optional<Rect> view_box = view_box_of(templates.with("viewBox"))) {
    inner = fit_view_box(templates.with("preserveAspectRatio"), *view_box, area);
  } else if (templates.attribute("patternContentUnits") == "objectBoundingBox") {
    inner = Matrix::scaling(bounding_box.width, bounding_box.height);
  }
  const Matrix transform =
      units.transform_in_user_space(templates.transform_style("patternTransform"));
  Part content = wrapped(group_of(nullptr, lay_out_children(*inside, source), inner));
  return std::make_shared<const SvgResource>(SvgResource{
      std::move(content).finish(), transform * Matrix::translation(tile.origin()), area});
}

// https://svgwg.org/svg2-draft/painting.html#context-paint
SvgBrush context_brush(const Scope& scope, css::SvgPaint::FromContext which,
                       const Rect& bounding_box) {
  if (!scope.context_element) return {};
  const css::StyledNode& element = *scope.context_element;
  const auto property =
      which == css::SvgPaint::FromContext::Fill ? &css::Style::fill : &css::Style::stroke;
  if (!(element.style().*property).server_id.empty()) {
    scope.warn(element,
               "a gradient or pattern as context-fill or context-stroke is not supported: it is "
               "placed by each shape");
  }
  Scope outside = scope;
  outside.context_element = scope.context_scope->context_element;
  outside.context_scope = scope.context_scope->context_scope;
  return brush_for(outside, element, property, bounding_box);
}

}  // namespace

SvgBrush brush_for(const Scope& scope, const css::StyledNode& node,
                   css::SvgPaint css::Style::*property, const Rect& bounding_box) {
  const css::SvgPaint& paint = node.style().*property;
  if (paint.from_context != css::SvgPaint::FromContext::No) {
    return context_brush(scope, paint.from_context, bounding_box);
  }
  const css::StyledNode* const server = scope.find(paint.server_id);
  std::optional<SvgBrush> brush;
  if (server && is_gradient(*server)) brush = gradient_brush(scope, *server, bounding_box);
  if (server && is_pattern(*server)) brush = pattern_brush(scope, *server, bounding_box);
  if (brush) return std::move(*brush);
  return paint.color ? SvgBrush(StyleColor{&node, property}) : SvgBrush();
}

}  // namespace askew::layout::svg
