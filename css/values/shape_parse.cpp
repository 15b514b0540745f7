#include "css/values/shape_parse.h"

#include "css/values/grammar.h"
#include "css/values/position_parse.h"

// https://drafts.csswg.org/css-shapes-1/#shape-function
namespace askew::css {
namespace {

std::optional<LengthPair> parse_coordinate_pair(TokenStream& in, const ValueContext& context) {
  TokenStream ahead = in;
  const std::optional<Length> x = parse_length(ahead, context);
  const std::optional<Length> y = parse_length(ahead, context);
  if (!x || !y) return std::nullopt;
  in = ahead;
  return LengthPair{*x, *y};
}

std::optional<Length> parse_line_end(TokenStream& in, const ValueContext& context,
                                     const ShapeCommand& command) {
  constexpr Spelling<double> kAcross[] = {
      {"left x-start", 0}, {"center", 50}, {"right x-end", 100}};
  constexpr Spelling<double> kDown[] = {{"top y-start", 0}, {"center", 50}, {"bottom y-end", 100}};
  if (!command.is_relative) {
    const bool is_across = command.verb == ShapeVerb::Hline;
    const std::optional<double> edge = take_spelling(in, is_across ? kAcross : kDown);
    if (edge) return Length::percentage(*edge);
  }
  return parse_length(in, context);
}

bool take_end_point(ShapeCommand& command, TokenStream& in, const ValueContext& context) {
  command.is_relative = in.take_ident("by");
  if (!command.is_relative && !in.take_ident("to")) return false;
  if (command.verb == ShapeVerb::Hline || command.verb == ShapeVerb::Vline) {
    const std::optional<Length> end = parse_line_end(in, context, command);
    if (end) (command.verb == ShapeVerb::Hline ? command.end.x : command.end.y) = *end;
    return end.has_value();
  }
  const std::optional<LengthPair> end =
      command.is_relative ? parse_coordinate_pair(in, context) : parse_position(in, context);
  if (end) command.end = *end;
  return end.has_value();
}

bool take_control_point(ShapeCommand& command, TokenStream& in, const ValueContext& context) {
  const std::optional<LengthPair> offset =
      command.is_relative ? parse_coordinate_pair(in, context) : parse_position(in, context);
  std::optional<ControlAnchor> anchor =
      command.is_relative ? ControlAnchor::Start : ControlAnchor::Origin;
  if (in.take_ident("from")) anchor = parse_keyword<ControlAnchor>(in, context);
  if (!offset || !anchor) return false;
  command.controls.push_back({*offset, *anchor});
  return true;
}

bool take_control_points(ShapeCommand& command, TokenStream& in, const ValueContext& context) {
  if (!in.take_ident("with")) return command.verb == ShapeVerb::Smooth;
  if (!take_control_point(command, in, context)) return false;
  const bool has_second = command.verb == ShapeVerb::Curve && in.take_delimiter('/');
  return !has_second || take_control_point(command, in, context);
}

bool take_arc_options(ShapeCommand& command, TokenStream& in, const ValueContext& context) {
  constexpr Spelling<bool> kSweeps[] = {{"cw", true}, {"ccw", false}};
  constexpr Spelling<bool> kSizes[] = {{"large", true}, {"small", false}};
  std::optional<Length> radius_x;
  std::optional<Length> radius_y;
  std::optional<bool> clockwise;
  std::optional<bool> large;
  std::optional<double> degrees;
  const auto take_choice = [&](std::optional<bool>& choice, const auto& spellings) {
    if (choice) return false;
    choice = take_spelling(in, spellings);
    return choice.has_value();
  };
  for (;;) {
    if (!radius_x && in.take_ident("of")) {
      if (!take_once(radius_x, in, context, parse_length)) return false;
      take_once(radius_y, in, context, parse_length);
    } else if (!degrees && in.take_ident("rotate")) {
      if (!take_once(degrees, in, context, parse_angle)) return false;
    } else if (!take_choice(clockwise, kSweeps) && !take_choice(large, kSizes)) {
      break;
    }
  }
  if (!radius_x) return false;
  command.arc = {.radii = radius_y ? LengthPair{*radius_x, *radius_y} : LengthPair{},
                 .single_radius = radius_y ? Length{} : *radius_x,
                 .degrees = degrees.value_or(0),
                 .clockwise = clockwise.value_or(false),
                 .large = large.value_or(false)};
  return true;
}

std::optional<ShapeCommand> parse_shape_command(TokenStream& in, const ValueContext& context) {
  const std::optional<ShapeVerb> verb = parse_keyword<ShapeVerb>(in, context);
  if (!verb) return std::nullopt;
  ShapeCommand command{*verb};
  if (verb == ShapeVerb::Close) return command;
  if (!take_end_point(command, in, context)) return std::nullopt;
  const bool is_curve = verb == ShapeVerb::Curve || verb == ShapeVerb::Smooth;
  if (is_curve && !take_control_points(command, in, context)) return std::nullopt;
  if (verb == ShapeVerb::Arc && !take_arc_options(command, in, context)) return std::nullopt;
  return command;
}

}  // namespace

std::optional<ClipPath::Shape> parse_shape_commands(TokenStream& in, const ValueContext& context) {
  const WindingRule rule = parse_keyword<WindingRule>(in, context).value_or(WindingRule::Nonzero);
  if (!in.take_ident("from")) return std::nullopt;
  const std::optional<LengthPair> start = parse_position(in, context);
  if (!start || !in.take_comma()) return std::nullopt;
  auto commands = parse_comma_list<parse_shape_command>(in, context);
  if (!commands) return std::nullopt;
  commands->insert(commands->begin(), {.verb = ShapeVerb::Move, .end = *start});
  return CommandShape{rule, std::move(*commands)};
}

}  // namespace askew::css
