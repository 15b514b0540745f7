#include "css/values/easing_parse.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "css/values/grammar.h"

namespace askew::css {
namespace {

constexpr auto kNamedCurves = std::to_array<std::pair<std::string_view, CubicBezier>>({
    {"ease", {{0.25, 0.1}, {0.25, 1}}},
    {"ease-in", {{0.42, 0}, {1, 1}}},
    {"ease-out", {{0, 0}, {0.58, 1}}},
    {"ease-in-out", {{0.42, 0}, {0.58, 1}}},
});

std::optional<Easing> parse_cubic_bezier(TokenStream& in, const ValueContext& context) {
  const auto numbers = parse_comma_list<parse_number>(in, context);
  if (!numbers || numbers->size() != 4) return std::nullopt;
  const CubicBezier curve{{(*numbers)[0], (*numbers)[1]}, {(*numbers)[2], (*numbers)[3]}};
  const auto [least, most] = std::minmax(curve.control1.x, curve.control2.x);
  if (least < 0 || most > 1) return std::nullopt;
  return curve;
}

std::optional<StepPosition> parse_step_position(TokenStream& in, const ValueContext& context) {
  if (in.take_ident("start")) return StepPosition::JumpStart;
  if (in.take_ident("end")) return StepPosition::JumpEnd;
  return parse_keyword<StepPosition>(in, context);
}

std::optional<Easing> parse_steps(TokenStream& in, const ValueContext& context) {
  const bool calculated = in.peek().type == Token::Type::Function;
  const std::optional<int> count = parse_integer(in, context);
  const std::optional<StepPosition> position =
      in.take_comma() ? parse_step_position(in, context) : StepPosition::JumpEnd;
  if (!count || !position) return std::nullopt;
  const int fewest = position == StepPosition::JumpNone ? 2 : 1;
  if (*count < fewest && !calculated) return std::nullopt;
  return Steps{std::max(*count, fewest), *position};
}

struct LinearStop {
  double output = 0;
  std::optional<double> input;
};

// An output with up to two inputs, before or after it.
bool parse_linear_stops(TokenStream& in, const ValueContext& context,
                        std::vector<LinearStop>& stops) {
  std::optional<double> output = parse_number(in, context);
  const std::optional<double> first = parse_percentage(in, context);
  const std::optional<double> second = parse_percentage(in, context);
  if (!output) output = parse_number(in, context);
  if (!output) return false;
  stops.push_back({*output, first ? std::optional(*first / 100) : std::nullopt});
  if (second) stops.push_back({*output, *second / 100});
  return true;
}

// https://drafts.csswg.org/css-easing-2/#linear-easing-function-parsing
std::optional<Easing> parse_linear(TokenStream& in, const ValueContext& context) {
  std::vector<LinearStop> stops;
  int written = 0;
  do {
    if (!parse_linear_stops(in, context, stops)) return std::nullopt;
    ++written;
  } while (in.take_comma());
  if (written < 2) return std::nullopt;
  stops.back().input = stops.back().input.value_or(1);

  // Inputs never go back, and missing ones are spread evenly between their neighbours.
  std::vector<Point> points{{stops.front().input.value_or(0), stops.front().output}};
  for (std::size_t end = 1; end < stops.size(); ++end) {
    if (!stops[end].input) continue;
    const std::size_t start = points.size() - 1;
    const double from = points.back().x;
    const double to = std::max(from, *stops[end].input);
    for (std::size_t i = start + 1; i <= end; ++i) {
      const double share = static_cast<double>(i - start) / static_cast<double>(end - start);
      points.push_back({std::lerp(from, to, share), stops[i].output});
    }
  }
  return LinearEasing{std::move(points)};
}

}  // namespace

std::optional<Easing> parse_easing(TokenStream& in, const ValueContext& context) {
  if (in.take_ident("linear")) return LinearEasing{};
  if (in.take_ident("step-start")) return Steps{1, StepPosition::JumpStart};
  if (in.take_ident("step-end")) return Steps{1, StepPosition::JumpEnd};
  for (const auto& [name, curve] : kNamedCurves) {
    if (in.take_ident(name)) return curve;
  }

  if (auto curve = parse_function(in, context, "cubic-bezier", parse_cubic_bezier)) return curve;
  if (auto steps = parse_function(in, context, "steps", parse_steps)) return steps;
  return parse_function(in, context, "linear", parse_linear);
}

}  // namespace askew::css
