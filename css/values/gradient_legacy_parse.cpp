#include <algorithm>

#include "css/values/grammar.h"
#include "css/values/image_parse.h"

// -webkit-gradient() gives a gradient by two points or circles.
namespace askew::css {
namespace {

struct LegacyStop {
  double offset = 0;
  ColorValue color;
};

std::optional<Length> take_legacy_coordinate(TokenStream& in, const ValueContext& context,
                                             std::string_view start, std::string_view end) {
  if (in.take_ident(start)) return Length::percentage(0);
  if (in.take_ident("center")) return Length::percentage(50);
  if (in.take_ident(end)) return Length::percentage(100);
  if (const auto percent = parse_percentage(in, context)) return Length::percentage(*percent);
  const std::optional<double> pixels = parse_number(in, context);
  if (!pixels) return std::nullopt;
  return Length::pixels(*pixels * context.zoom);
}

// These two start with the comma before them.
std::optional<LengthPair> take_legacy_point(TokenStream& in, const ValueContext& context) {
  if (!in.take_comma()) return std::nullopt;
  const std::optional<Length> x = take_legacy_coordinate(in, context, "left", "right");
  const std::optional<Length> y = take_legacy_coordinate(in, context, "top", "bottom");
  if (!x || !y) return std::nullopt;
  return LengthPair{*x, *y};
}

std::optional<double> take_legacy_radius(TokenStream& in, const ValueContext& context) {
  const auto radius = in.take_comma() ? parse_non_negative_number(in, context) : std::nullopt;
  return radius ? *radius * context.zoom : radius;
}

std::optional<LegacyStop> take_legacy_stop(TokenStream& in, const ValueContext& context) {
  const Token& function = in.next();
  TokenStream arguments(function.contents);
  std::optional<double> offset;
  if (function.is_function("from")) offset = 0;
  if (function.is_function("to")) offset = 1;
  if (function.is_function("color-stop")) {
    offset = parse_factor(arguments, context);
    if (!arguments.take_comma()) return std::nullopt;
  }
  const std::optional<ColorValue> color = parse_color(arguments, context);
  if (!offset || !color || !arguments.at_end()) return std::nullopt;
  return LegacyStop{*offset, *color};
}

// Sets the stops, spread from `start` to `end` of the gradient's line.
bool take_legacy_stops(TokenStream& in, const ValueContext& context, const Length& start,
                       const Length& end, Gradient& gradient) {
  std::vector<LegacyStop> stops;
  while (in.take_comma()) {
    const std::optional<LegacyStop> stop = take_legacy_stop(in, context);
    if (!stop) return false;
    stops.push_back(*stop);
  }
  if (stops.empty()) stops.emplace_back();
  if (stops.size() == 1) stops.push_back(stops.front());
  std::ranges::stable_sort(stops, {}, &LegacyStop::offset);
  for (const LegacyStop& stop : stops) {
    gradient.stops.push_back({stop.color, weighted_sum(start, 1 - stop.offset, end, stop.offset)});
  }
  return true;
}

std::optional<Gradient> take_legacy_linear(TokenStream& in, const ValueContext& context) {
  const std::optional<LengthPair> from = take_legacy_point(in, context);
  const std::optional<LengthPair> to = take_legacy_point(in, context);
  if (!from || !to) return std::nullopt;
  Gradient gradient{.line = std::array{*from, *to}};
  if (!take_legacy_stops(in, context, Length::percentage(0), Length::percentage(100), gradient)) {
    return std::nullopt;
  }
  return gradient;
}

std::optional<Gradient> take_legacy_radial(TokenStream& in, const ValueContext& context) {
  const std::optional<LengthPair> from = take_legacy_point(in, context);
  const std::optional<double> from_radius = take_legacy_radius(in, context);
  const std::optional<LengthPair> to = take_legacy_point(in, context);
  const std::optional<double> to_radius = take_legacy_radius(in, context);
  if (!from || !from_radius || !to || !to_radius) return std::nullopt;
  if (*from != *to) warn(context, "-webkit-gradient() with two centres is not supported");
  const Length outer = Length::pixels(std::max(*from_radius, *to_radius));
  Gradient gradient{.kind = Gradient::Kind::Radial,
                    .center = *to,
                    .circle = true,
                    .radii = LengthPair{outer, outer}};
  if (!take_legacy_stops(in, context, Length::pixels(*from_radius), Length::pixels(*to_radius),
                         gradient)) {
    return std::nullopt;
  }
  if (*from_radius > *to_radius) std::ranges::reverse(gradient.stops);
  return gradient;
}

std::optional<Gradient> take_legacy_arguments(TokenStream& in, const ValueContext& context) {
  if (in.take_ident("linear")) return take_legacy_linear(in, context);
  if (in.take_ident("radial")) return take_legacy_radial(in, context);
  return std::nullopt;
}

}  // namespace

std::optional<Gradient> parse_legacy_gradient(TokenStream& in, const ValueContext& context) {
  return parse_function(in, context, "-webkit-gradient", take_legacy_arguments);
}

}  // namespace askew::css
