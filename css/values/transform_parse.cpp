#include "css/values/transform_parse.h"

#include <algorithm>
#include <variant>

#include "base/text.h"
#include "css/values/position_parse.h"
#include "css/values/transform_functions.h"
#include "css/zoom.h"

namespace askew::css {
namespace {

using Name = TransformFunction::Name;
using Type = Token::Type;

bool is_attribute(const ValueContext& context) {
  return context.syntax == ValueSyntax::SvgAttribute;
}

const TransformSyntax* find_syntax(std::string_view name) {
  for (const TransformSyntax& syntax : transform_syntaxes()) {
    if (equals_ignoring_case(syntax.spelling, name)) return &syntax;
  }
  return nullptr;
}

// `type` is a letter of TransformSyntax::arguments.
std::optional<Length> parse_argument(char type, TokenStream& in, const ValueContext& context) {
  if (type == 'l') return parse_length(in, context);
  std::optional<double> number;
  switch (type) {
    case 'n': number = parse_number(in, context); break;
    case 'f': number = parse_factor(in, context); break;
    case 'a': number = parse_angle_or_zero(in, context); break;
    case 'z': number = parse_pixels(in, context); break;
    default: number = parse_non_negative_pixels(in, context); break;
  }
  if (!number) return std::nullopt;
  return Length::pixels(*number);
}

std::string_view describe_argument(char type) {
  switch (type) {
    case 'n': return "a number";
    case 'f': return "a number or a percentage";
    case 'a': return "an angle";
    case 'l': return "a length or a percentage";
    case 'z': return "a length";
    default: return "a length of 0 or more, or `none`";
  }
}

std::string text_of(const Token& token) { return serialize(Tokens(&token, 1)); }

TransformFault wrong_argument(char type, const Token& written, std::size_t index) {
  const std::string expected(describe_argument(type));
  const std::string text = text_of(written);
  const int argument = static_cast<int>(index) + 1;
  const bool lacks_unit = written.type == Type::Number && (type != 'd' || written.number > 0);
  return {.argument = argument,
          .cause = "argument " + std::to_string(argument) + ", `" + text + "`, is not " + expected,
          .fix = lacks_unit ? "give it a unit, as in `" + text + (type == 'a' ? "deg`" : "px`")
                            : "write " + expected + " there"};
}

TransformFault wrong_count(const TransformSyntax& syntax, std::size_t argument) {
  std::string count = std::to_string(syntax.required);
  if (syntax.arguments.size() > syntax.required) {
    count += " or " + std::to_string(syntax.arguments.size());
  }
  count += syntax.arguments.size() == 1 ? " argument" : " arguments";
  return {.argument = static_cast<int>(argument),
          .cause = std::string(syntax.spelling) + "() takes " + count,
          .fix = "write " + count};
}

// In the attribute, the functions of SVG 1.1 take plain numbers only.
bool refuses_units(Name name, const ValueContext& context) {
  return is_attribute(context) &&
         (name == Name::Matrix || name == Name::Translate || name == Name::Scale ||
          name == Name::Rotate || name == Name::SkewX || name == Name::SkewY);
}

using FunctionOrFault = std::variant<TransformFunction, TransformFault>;

FunctionOrFault parse_arguments(const TransformSyntax& syntax, Tokens contents,
                                const ValueContext& context) {
  TokenStream in(contents);
  if (syntax.name == Name::Perspective && in.take_ident("none")) {
    if (!in.at_end()) return wrong_count(syntax, 2);
    return make_transform_function(syntax.name, {});
  }
  const bool may_have_center = syntax.name == Name::Rotate &&
                               (is_attribute(context) || context.syntax == ValueSyntax::SvgElement);
  const std::string_view types = may_have_center ? "azz" : syntax.arguments;

  std::vector<Length> arguments;
  while (!in.at_end()) {
    const std::size_t index = arguments.size();
    if (index == types.size()) return wrong_count(syntax, index + 1);
    if (index > 0 && !in.take_comma() && !is_attribute(context)) {
      return TransformFault{.argument = static_cast<int>(index) + 1,
                            .cause = "no comma comes before `" + text_of(in.peek()) + "`",
                            .fix = "separate the arguments with commas"};
    }
    if (in.at_end()) {
      return TransformFault{.cause = "nothing follows the last comma", .fix = "remove that comma"};
    }
    if (refuses_units(syntax.name, context) && in.peek().type != Type::Number) {
      return wrong_argument('n', in.peek(), index);
    }
    const std::optional<Length> argument = parse_argument(types[index], in, context);
    if (!argument) return wrong_argument(types[index], in.peek(), index);
    arguments.push_back(*argument);
  }
  if (arguments.size() != syntax.required && arguments.size() != types.size()) {
    return wrong_count(syntax, 0);
  }
  TransformFunction function = make_transform_function(syntax.name, arguments);
  scale_matrix(context.zoom, function);
  return function;
}

TransformFault not_a_function(const Token& token) {
  if (token.type == Type::Comma) {
    return {.cause = "a comma stands between functions", .fix = "separate them with spaces"};
  }
  if (token.is_ident("none")) {
    return {.cause = "`none` is part of a list", .fix = "write it alone, or remove it"};
  }
  if (token.type == Type::Ident && find_syntax(token.text)) {
    return {.cause = "no `(` comes straight after `" + token.text + "`",
            .fix = "write `" + token.text + "(` with no space"};
  }
  return {.cause = "`" + (token.type == Type::Function ? token.text + "()" : text_of(token)) +
                   "` is not a transform function",
          .fix =
              "use translate(), rotate(), scale(), skew(), matrix(), perspective() or one of "
              "their X, Y, Z and 3d forms"};
}

FunctionOrFault parse_transform_function(TokenStream& in, const ValueContext& context) {
  const Token& name = in.next();
  const bool spaced =
      is_attribute(context) && name.type == Type::Ident && in.peek().type == Type::Parentheses;
  const TransformSyntax* syntax =
      spaced || name.type == Type::Function ? find_syntax(name.text) : nullptr;
  FunctionOrFault result =
      syntax ? parse_arguments(*syntax, spaced ? in.next().contents : name.contents, context)
             : not_a_function(name);
  if (auto* fault = std::get_if<TransformFault>(&result)) fault->function = text_of(name);
  return result;
}

// Reads to the end of the stream, unless it starts with `none`.
std::optional<TransformFault> parse_list(TokenStream& in, const ValueContext& context,
                                         TransformList& list) {
  if (in.take_ident("none")) return std::nullopt;
  if (in.at_end() && is_attribute(context)) return std::nullopt;
  while (true) {
    if (in.at_end()) {
      return TransformFault{.cause = "a function is missing", .fix = "write one, or `none`"};
    }
    FunctionOrFault next = parse_transform_function(in, context);
    if (auto* fault = std::get_if<TransformFault>(&next)) return std::move(*fault);
    list.push_back(std::get<TransformFunction>(std::move(next)));
    if (in.at_end()) return std::nullopt;
    if (is_attribute(context)) in.take_comma();
  }
}

std::optional<Point3> parse_axis(TokenStream& in, const ValueContext& context) {
  if (in.take_ident("x")) return Point3{1, 0, 0};
  if (in.take_ident("y")) return Point3{0, 1, 0};
  if (in.take_ident("z")) return Point3{0, 0, 1};
  TokenStream ahead = in;
  const std::optional<double> x = parse_number(ahead, context);
  const std::optional<double> y = parse_number(ahead, context);
  const std::optional<double> z = parse_number(ahead, context);
  if (!x || !y || !z) return std::nullopt;
  in = ahead;
  return Point3{*x, *y, *z};
}

}  // namespace

// https://drafts.csswg.org/css-transforms-1/#svg-syntax
std::optional<TransformList> parse_transform(TokenStream& in, const ValueContext& context) {
  TokenStream ahead = in;
  TransformList list;
  if (parse_list(ahead, context, list)) return std::nullopt;
  in = ahead;
  return list;
}

std::optional<TransformFault> find_transform_fault(Tokens value, const ValueContext& context) {
  TokenStream in(value);
  TransformList list;
  std::optional<TransformFault> fault = parse_list(in, context, list);
  if (!fault && !in.at_end()) {
    fault = not_a_function(TokenStream(value).peek());
    fault->function = "none";
  }
  return fault;
}

// https://drafts.csswg.org/css-transforms-2/#individual-transforms
std::optional<std::optional<Translation>> parse_translate(TokenStream& in,
                                                          const ValueContext& context) {
  if (in.take_ident("none")) return std::optional<Translation>();
  const std::optional<Length> x = parse_length(in, context);
  if (!x) return std::nullopt;
  const std::optional<Length> y = parse_length(in, context);
  return Translation{*x, y.value_or(Length()), parse_pixels(in, context).value_or(0)};
}

std::optional<std::optional<Rotation>> parse_rotate(TokenStream& in, const ValueContext& context) {
  if (in.take_ident("none")) return std::optional<Rotation>();
  TokenStream ahead = in;
  std::optional<Point3> axis = parse_axis(ahead, context);
  const std::optional<double> degrees = parse_angle(ahead, context);
  if (!degrees) return std::nullopt;
  if (!axis) axis = parse_axis(ahead, context);
  in = ahead;
  return Rotation{axis.value_or(Point3{0, 0, 1}), *degrees};
}

std::optional<std::optional<Scaling>> parse_scale(TokenStream& in, const ValueContext& context) {
  if (in.take_ident("none")) return std::optional<Scaling>();
  const std::optional<double> x = parse_factor(in, context);
  if (!x) return std::nullopt;
  const double y = parse_factor(in, context).value_or(*x);
  return Scaling{{*x, y, parse_factor(in, context).value_or(1)}};
}

std::optional<NumberOrAuto> parse_perspective(TokenStream& in, const ValueContext& context) {
  if (in.take_ident("none")) return NumberOrAuto();
  const std::optional<double> distance = parse_non_negative_pixels(in, context);
  if (!distance) return std::nullopt;
  return distance;
}

// https://drafts.csswg.org/css-transforms-1/#transform-origin-property
std::optional<TransformOrigin> parse_transform_origin(TokenStream& in,
                                                      const ValueContext& context) {
  const std::optional<LengthPair> position = parse_short_position(in, context);
  if (!position) return std::nullopt;
  return TransformOrigin{*position, parse_pixels(in, context).value_or(0)};
}

}  // namespace askew::css
