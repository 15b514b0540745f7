#include "css/values/background_parse.h"
#include "css/values/box_parse.h"
#include "css/values/effect_parse.h"
#include "css/values/grammar.h"
#include "css/values/position_parse.h"
#include "css/values/shape_parse.h"

// https://drafts.csswg.org/css-shapes-1/#supported-basic-shapes
namespace askew::css {
namespace {

using Shape = ClipPath::Shape;

std::optional<Shape> with_corners(const std::array<Length, 4>& insets, TokenStream& in,
                                  const ValueContext& context) {
  if (!in.take_ident("round")) return InsetShape{insets};
  const auto radii = parse_corner_radii(in, context);
  if (!radii) return std::nullopt;
  return InsetShape{insets, *radii};
}

std::optional<Shape> parse_inset(TokenStream& in, const ValueContext& context) {
  const auto insets = parse_sides(in, context, parse_length);
  return insets ? with_corners(*insets, in, context) : std::nullopt;
}

std::optional<Shape> parse_rect(TokenStream& in, const ValueContext& context) {
  std::array<Length, 4> insets;
  for (const Side side : kSides) {
    const std::optional<LengthOrAuto> edge = parse_length_or_auto(in, context);
    if (!edge) return std::nullopt;
    if (!*edge) continue;
    const bool is_far = side == Side::Right || side == Side::Bottom;
    insets[static_cast<std::size_t>(side)] = is_far ? from_far_edge(**edge) : **edge;
  }
  return with_corners(insets, in, context);
}

std::optional<Shape> parse_xywh(TokenStream& in, const ValueContext& context) {
  const std::optional<Length> x = parse_length(in, context);
  const std::optional<Length> y = parse_length(in, context);
  const std::optional<Length> width = parse_non_negative_length(in, context);
  const std::optional<Length> height = parse_non_negative_length(in, context);
  if (!x || !y || !width || !height) return std::nullopt;
  const Length right = from_far_edge(weighted_sum(*x, 1, *width, 1));
  const Length bottom = from_far_edge(weighted_sum(*y, 1, *height, 1));
  return with_corners({*y, right, bottom, *x}, in, context);
}

std::optional<ShapeRadius> parse_radius(TokenStream& in, const ValueContext& context) {
  if (const auto length = parse_non_negative_length(in, context)) return ShapeRadius{length};
  if (is_any_ident(in.peek(), "closest-corner farthest-corner")) return std::nullopt;
  if (const auto extent = parse_keyword<RadialExtent>(in, context)) return ShapeRadius{{}, *extent};
  return std::nullopt;
}

std::optional<Shape> with_center(EllipseShape shape, TokenStream& in, const ValueContext& context) {
  const LengthPair middle{Length::percentage(50), Length::percentage(50)};
  shape.has_center = in.take_ident("at");
  const std::optional<LengthPair> center = shape.has_center ? parse_position(in, context) : middle;
  if (!center) return std::nullopt;
  shape.center = *center;
  return shape;
}

std::optional<Shape> parse_circle(TokenStream& in, const ValueContext& context) {
  return with_center({true, parse_radius(in, context).value_or(ShapeRadius{})}, in, context);
}

std::optional<Shape> parse_ellipse(TokenStream& in, const ValueContext& context) {
  const std::optional<ShapeRadius> x = parse_radius(in, context);
  const std::optional<ShapeRadius> y = parse_radius(in, context);
  if (x && !y) return std::nullopt;
  return with_center({false, x.value_or(ShapeRadius{}), y.value_or(ShapeRadius{})}, in, context);
}

std::optional<WindingRule> parse_leading_rule(TokenStream& in, const ValueContext& context) {
  const std::optional<WindingRule> rule = parse_keyword<WindingRule>(in, context);
  if (rule && !in.take_comma()) return std::nullopt;
  return rule.value_or(WindingRule::Nonzero);
}

std::optional<LengthPair> parse_vertex(TokenStream& in, const ValueContext& context) {
  const std::optional<Length> x = parse_length(in, context);
  const std::optional<Length> y = parse_length(in, context);
  if (!x || !y) return std::nullopt;
  return LengthPair{*x, *y};
}

std::optional<Shape> parse_polygon(TokenStream& in, const ValueContext& context) {
  const std::optional<WindingRule> rule = parse_keyword<WindingRule>(in, context);
  const bool is_round = in.take_ident("round");
  const std::optional<double> radius = is_round ? parse_non_negative_pixels(in, context) : 0.0;
  if (!radius || ((rule || is_round) && !in.take_comma())) return std::nullopt;
  auto points = parse_comma_list<parse_vertex>(in, context);
  if (!points) return std::nullopt;
  return PolygonShape{rule.value_or(WindingRule::Nonzero), std::move(*points), *radius};
}

std::optional<Shape> parse_path(TokenStream& in, const ValueContext& context) {
  const std::optional<WindingRule> rule = parse_leading_rule(in, context);
  const std::optional<std::string> data = parse_string(in, context);
  if (!rule || !data) return std::nullopt;
  return PathShape{*rule, *data};
}

}  // namespace

std::optional<Shape> parse_basic_shape(TokenStream& in, const ValueContext& context) {
  constexpr Spelling<Parser<Shape>*> kShapes[] = {
      {"inset", parse_inset},   {"rect", parse_rect},           {"xywh", parse_xywh},
      {"circle", parse_circle}, {"ellipse", parse_ellipse},     {"polygon", parse_polygon},
      {"path", parse_path},     {"shape", parse_shape_commands}};
  for (const auto& [name, parse] : kShapes) {
    if (std::optional<Shape> shape = parse_function(in, context, name, parse)) return shape;
  }
  return std::nullopt;
}

std::optional<VisualBox> parse_geometry_box(TokenStream& in, const ValueContext& context) {
  return is_any_ident(in.peek(), "text no-clip border-area")
             ? std::nullopt
             : parse_keyword<VisualBox>(in, context);
}

std::optional<Shape> parse_shape_reference(TokenStream& in, const ValueContext& context) {
  const std::optional<std::string> id = parse_element_url(in, context);
  if (!id) return std::nullopt;
  return dom::Url{.kind = dom::Url::Kind::Fragment, .fragment = *id};
}

// Not through parse_function(), because quirks reach inside this one function.
std::optional<ClipRect> parse_clip_rect(TokenStream& in, const ValueContext& context) {
  if (in.take_ident("auto")) return std::make_optional(ClipRect());
  if (!in.peek().is_function("rect")) return std::nullopt;
  TokenStream arguments(in.peek().contents);
  std::array<NumberOrAuto, 4> edges;
  int commas = 0;
  for (NumberOrAuto& edge : edges) {
    const std::optional<NumberOrAuto> offset = keyword_or("auto", arguments, context, parse_pixels);
    if (!offset) return std::nullopt;
    edge = *offset;
    if (&edge != &edges.back() && arguments.take_comma()) ++commas;
  }
  if (!arguments.at_end() || (commas != 0 && commas != 3)) return std::nullopt;
  in.next();
  return ClipRect(edges);
}

std::optional<ClipPath> parse_clip_path(TokenStream& in, const ValueContext& context) {
  if (in.take_ident("none")) return ClipPath{};
  if (const std::optional<Shape> reference = parse_shape_reference(in, context)) {
    return ClipPath{std::make_shared<const Shape>(*reference)};
  }
  std::optional<VisualBox> box = parse_geometry_box(in, context);
  const std::optional<Shape> shape = parse_basic_shape(in, context);
  take_once(box, in, context, parse_geometry_box);
  if (!shape && !box) return std::nullopt;
  return ClipPath{std::make_shared<const Shape>(shape.value_or(BoxShape{})),
                  box.value_or(VisualBox::BorderBox)};
}

bool ClipPath::operator==(const ClipPath& other) const {
  return box == other.box && (shape && other.shape ? *shape == *other.shape : shape == other.shape);
}

}  // namespace askew::css
