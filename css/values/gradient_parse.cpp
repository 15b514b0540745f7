#include <algorithm>

#include "base/text.h"
#include "css/values/color_channels.h"
#include "css/values/color_parse.h"
#include "css/values/gradient_stops.h"
#include "css/values/grammar.h"
#include "css/values/image_parse.h"
#include "css/values/math_parse.h"

// https://drafts.csswg.org/css-images-4/#gradients
namespace askew::css {
namespace {

// As in `left top`, which is {-1, -1}.
std::optional<Point> take_side_or_corner(TokenStream& in) {
  constexpr Spelling<double> kAcross[] = {{"left", -1}, {"right", 1}};
  constexpr Spelling<double> kDown[] = {{"top", -1}, {"bottom", 1}};
  std::optional<double> x = take_spelling(in, kAcross);
  const std::optional<double> y = take_spelling(in, kDown);
  if (!x) x = take_spelling(in, kAcross);
  if (!x && !y) return std::nullopt;
  return Point{x.value_or(0), y.value_or(0)};
}

void point_towards(Point side, Gradient& gradient) {
  if (side.x != 0 && side.y != 0) {
    gradient.corner = side;
  } else {
    gradient.degrees = side.x != 0 ? 180 - 90 * side.x : 90 + 90 * side.y;
  }
}

// As a percentage of one turn.
std::optional<Length> parse_angular_position(TokenStream& in, const ValueContext& context) {
  if (const auto degrees = parse_angle_or_zero(in, context)) {
    return Length::percentage(*degrees / 3.6);
  }
  const std::optional<Calculation> angle =
      parse_calculation(in.peek(), context, {.percentages_of = Dimension::Angle});
  if (!angle || angle->dimension != Dimension::Angle) return std::nullopt;
  in.next();
  return Length::percentage(to_finite(angle->expression.evaluate(360)) / 3.6);
}

std::optional<RadialExtent> parse_prefixed_extent(TokenStream& in, const ValueContext& context) {
  if (in.take_ident("contain")) return RadialExtent::ClosestSide;
  if (in.take_ident("cover")) return RadialExtent::FarthestCorner;
  return parse_keyword<RadialExtent>(in, context);
}

std::optional<std::vector<Length>> parse_radii(TokenStream& in, const ValueContext& context) {
  return parse_sequence(in, context, parse_non_negative_length);
}

// Reads what is inside a gradient's parentheses. Each step says whether what it met was valid.
class GradientParser {
 public:
  GradientParser(Gradient start, Tokens arguments, const ValueContext& context)
      : gradient_(std::move(start)), in_(arguments), context_(context) {}

  std::optional<Gradient> parse() {
    const std::size_t before = in_.rest().size();
    take_once(method_, in_, context_, parse_color_interpolation);
    if (!take_geometry()) return std::nullopt;
    take_once(method_, in_, context_, parse_color_interpolation);
    if (!take_comma_if_moved(before)) return std::nullopt;
    return finish();
  }

  // With the -webkit- prefix, a line is given by where it starts, and angles turn from the right.
  std::optional<Gradient> parse_prefixed() {
    std::size_t before = in_.rest().size();
    if (gradient_.kind == Gradient::Kind::Radial) {
      if (const auto center = parse_position(in_, context_)) gradient_.center = *center;
      if (!take_comma_if_moved(before)) return std::nullopt;
      before = in_.rest().size();
      if (!take_ending_shape(parse_prefixed_extent)) return std::nullopt;
    } else if (const std::optional<double> degrees = parse_angle_or_zero(in_, context_)) {
      gradient_.degrees = 90 - *degrees;
    } else if (const std::optional<Point> start = take_side_or_corner(in_)) {
      point_towards(-*start, gradient_);
    }
    if (!take_comma_if_moved(before)) return std::nullopt;
    return finish();
  }

 private:
  bool take_comma_if_moved(std::size_t tokens_before) {
    return in_.rest().size() == tokens_before || in_.take_comma();
  }

  bool take_geometry() {
    if (gradient_.kind == Gradient::Kind::Linear) return take_direction();
    const bool valid = gradient_.kind == Gradient::Kind::Radial
                           ? take_ending_shape(parse_keyword<RadialExtent>)
                           : !in_.take_ident("from") || take_angle();
    return valid && take_center();
  }

  bool take_angle() {
    const std::optional<double> degrees = parse_angle_or_zero(in_, context_);
    if (degrees) gradient_.degrees = *degrees;
    return degrees.has_value();
  }

  bool take_direction() {
    if (take_angle() || !in_.take_ident("to")) return true;
    const std::optional<Point> side = take_side_or_corner(in_);
    if (side) point_towards(*side, gradient_);
    return side.has_value();
  }

  bool take_center() {
    if (!in_.take_ident("at")) return true;
    const std::optional<LengthPair> center = parse_position(in_, context_);
    if (center) gradient_.center = *center;
    return center.has_value();
  }

  bool take_ending_shape(Parser<RadialExtent>* parse_extent) {
    bool circle = false;
    bool ellipse = false;
    std::optional<RadialExtent> extent;
    std::optional<std::vector<Length>> radii;
    while (take_flag(circle, in_, "circle") || take_flag(ellipse, in_, "ellipse") ||
           take_once(extent, in_, context_, parse_extent) ||
           take_once(radii, in_, context_, parse_radii)) {
    }
    gradient_.circle = circle || (radii && radii->size() == 1);
    gradient_.extent = extent.value_or(RadialExtent::FarthestCorner);
    if (gradient_.circle && ellipse) return false;
    if (!radii) return true;
    gradient_.radii = LengthPair{radii->front(), radii->back()};
    const bool fits = gradient_.circle ? radii->size() == 1 && !radii->front().has_percentage()
                                       : radii->size() == 2;
    return fits && !extent;
  }

  bool take_stop() {
    const bool is_conic = gradient_.kind == Gradient::Kind::Conic;
    Parser<Length>* const parse_offset = is_conic ? parse_angular_position : parse_length;
    std::vector<ColorStop>& stops = gradient_.stops;
    gradient_.in_oklab = gradient_.in_oklab || is_modern_color(in_.peek());
    const Token& written = in_.peek();
    const std::optional<ColorValue> color = parse_color(in_, context_);
    const std::optional<Length> position = parse_offset(in_, context_);
    const bool follows_color = !stops.empty() && stops.back().color;
    stops.push_back({color, position});
    colors_.push_back(color ? unclipped_color(written, context_) : std::nullopt);
    if (!color) return position && follows_color;
    if (std::optional<Length> second = parse_offset(in_, context_)) {
      stops.push_back({color, second});
      colors_.push_back(colors_.back());
    }
    return true;
  }

  std::optional<Gradient> finish() {
    do {
      if (!take_stop()) return std::nullopt;
    } while (in_.take_comma());
    std::vector<ColorStop>& stops = gradient_.stops;
    if (!in_.at_end() || !stops.back().color) return std::nullopt;
    const ColorInterpolation method = method_.value_or(
        ColorInterpolation{gradient_.in_oklab ? ColorSpace::Oklab : ColorSpace::Srgb});
    gradient_.in_oklab = method.space == ColorSpace::Oklab;
    const auto is_exact = [](const auto& color) { return !color || color->survives_clipping(); };
    const bool can_be_painted = (gradient_.in_oklab || method.space == ColorSpace::Srgb) &&
                                std::ranges::all_of(colors_, is_exact);
    if (stops.size() == 1) {
      stops.push_back({stops.front().color});
    } else if (!can_be_painted) {
      stops = sample_stops(stops, colors_, method);
      gradient_.in_oklab = false;
    }
    return std::move(gradient_);
  }

  Gradient gradient_;
  TokenStream in_;
  const ValueContext& context_;
  std::optional<ColorInterpolation> method_;
  std::vector<std::optional<WideColor>> colors_;  // Of the stops, before clipping.
};

bool take_prefix(std::string_view& name, std::string_view prefix) {
  if (!name.starts_with(prefix)) return false;
  name.remove_prefix(prefix.size());
  return true;
}

}  // namespace

std::optional<Gradient> parse_gradient(TokenStream& in, const ValueContext& context) {
  if (in.peek().type != Token::Type::Function) return std::nullopt;
  const std::string function = ascii_lower(in.peek().text);
  std::string_view name = function;
  const bool prefixed = take_prefix(name, "-webkit-");
  Gradient start{.repeating = take_prefix(name, "repeating-"),
                 .center = {Length::percentage(50), Length::percentage(50)}};
  if (name == "radial-gradient") {
    start.kind = Gradient::Kind::Radial;
  } else if (name == "conic-gradient" && !prefixed) {
    start.kind = Gradient::Kind::Conic;
    start.degrees = 0;
  } else if (name != "linear-gradient") {
    return std::nullopt;
  }
  GradientParser parser(std::move(start), in.peek().contents, context);
  std::optional<Gradient> gradient = prefixed ? parser.parse_prefixed() : parser.parse();
  if (gradient) in.next();
  return gradient;
}

}  // namespace askew::css
