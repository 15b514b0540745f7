#include <algorithm>
#include <cmath>
#include <limits>

#include "css/values/math_parse.h"
#include "css/values/parse.h"

namespace askew::css {
namespace {

std::optional<double> take_quantity(TokenStream& in, const ValueContext& context,
                                    Dimension dimension) {
  const std::optional<Quantity> quantity = parse_quantity(in.peek(), context);
  if (!quantity || quantity->dimension != dimension) return std::nullopt;
  in.next();
  return quantity->amount;
}

bool is_zero(const Token& token) { return token.type == Token::Type::Number && token.number == 0; }

// A negative number written out is invalid where none may be, whereas a calculation stops at 0.
bool is_negative_literal(const Token& token) {
  return token.type != Token::Type::Function && token.number < 0;
}

std::optional<double> at_least_zero(std::optional<double> number) {
  return number ? std::max(*number, 0.0) : number;
}

std::optional<double> take_unitless_length(TokenStream& in, const ValueContext& context) {
  if (context.syntax == ValueSyntax::SvgAttribute) {
    const std::optional<double> number = parse_number(in, context);
    return number ? to_finite(*number * context.zoom) : number;
  }
  const bool is_quirk =
      context.syntax == ValueSyntax::Quirks && in.peek().type == Token::Type::Number;
  if (!is_quirk && !is_zero(in.peek())) return std::nullopt;
  return to_finite(in.next().number * context.zoom);
}

Length to_length(MathExpression expression) {
  if (!expression.has_percentage()) return Length::pixels(to_finite(expression.evaluate(0)));
  const std::optional<LinearSum> sum = as_linear_sum(expression);
  if (!sum) {
    return {.form = Length::Form::Calc,
            .math = std::make_shared<const MathExpression>(std::move(expression))};
  }
  return {to_finite(sum->constant), to_finite(sum->percent),
          sum->constant == 0 ? Length::Form::Percent : Length::Form::Calc};
}

}  // namespace

std::optional<double> parse_number(TokenStream& in, const ValueContext& context) {
  return take_quantity(in, context, Dimension::Number);
}

std::optional<double> parse_non_negative_number(TokenStream& in, const ValueContext& context) {
  if (is_negative_literal(in.peek())) return std::nullopt;
  return at_least_zero(parse_number(in, context));
}

std::optional<int> parse_integer(TokenStream& in, const ValueContext& context) {
  if (in.peek().type == Token::Type::Number && !in.peek().is_integer) return std::nullopt;
  const std::optional<double> number = parse_number(in, context);
  if (!number) return std::nullopt;
  constexpr double kLargest = std::numeric_limits<int>::max();
  return static_cast<int>(std::clamp(std::floor(*number + 0.5), -kLargest, kLargest));
}

std::optional<double> parse_percentage(TokenStream& in, const ValueContext& context) {
  return take_quantity(in, context, Dimension::Percentage);
}

std::optional<double> parse_factor(TokenStream& in, const ValueContext& context) {
  if (const std::optional<double> percent = parse_percentage(in, context)) return *percent / 100;
  return parse_number(in, context);
}

std::optional<double> parse_angle(TokenStream& in, const ValueContext& context) {
  if (context.syntax == ValueSyntax::SvgAttribute && in.peek().type == Token::Type::Number) {
    return parse_number(in, context);
  }
  return take_quantity(in, context, Dimension::Angle);
}

std::optional<double> parse_angle_or_zero(TokenStream& in, const ValueContext& context) {
  return is_zero(in.peek()) ? parse_number(in, context) : parse_angle(in, context);
}

std::optional<double> parse_time(TokenStream& in, const ValueContext& context) {
  return take_quantity(in, context, Dimension::Time);
}

std::optional<double> parse_pixels(TokenStream& in, const ValueContext& context) {
  if (const std::optional<double> unitless = take_unitless_length(in, context)) return unitless;
  return take_quantity(in, context, Dimension::Length);
}

std::optional<double> parse_non_negative_pixels(TokenStream& in, const ValueContext& context) {
  if (is_negative_literal(in.peek())) return std::nullopt;
  return at_least_zero(parse_pixels(in, context));
}

std::optional<Length> parse_length(TokenStream& in, const ValueContext& context) {
  if (const std::optional<double> unitless = take_unitless_length(in, context)) {
    return Length::pixels(*unitless);
  }
  std::optional<Calculation> calculation =
      parse_calculation(in.peek(), context, {.percentages_of = Dimension::Length});
  if (!calculation || calculation->dimension != Dimension::Length) return std::nullopt;
  in.next();
  return to_length(std::move(calculation->expression));
}

std::optional<Length> parse_non_negative_length(TokenStream& in, const ValueContext& context) {
  if (is_negative_literal(in.peek())) return std::nullopt;
  std::optional<Length> length = parse_length(in, context);
  if (!length) return std::nullopt;
  if (length->form == Length::Form::Calc) {
    length->non_negative = true;
  } else {
    length->px = std::max(length->px, 0.0);
    length->percent = std::max(length->percent, 0.0);
  }
  return length;
}

}  // namespace askew::css
