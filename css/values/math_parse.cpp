#include "css/values/math_parse.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <numbers>

#include "base/text.h"

namespace askew::css {
namespace {

using Operator = MathExpression::Operator;

// The power to which each Dimension is raised: px * px / s is {Length: 2, Time: -1}.
// https://drafts.csswg.org/css-values-4/#calc-type-checking
using Powers = std::array<int, static_cast<std::size_t>(Dimension::Fraction) + 1>;

Powers powers_of(Dimension dimension) {
  Powers powers{};
  if (dimension != Dimension::Number) powers[static_cast<std::size_t>(dimension)] = 1;
  return powers;
}

std::optional<Dimension> dimension_of(const Powers& powers) {
  for (std::size_t i = 0; i < powers.size(); ++i) {
    if (powers == powers_of(static_cast<Dimension>(i))) return static_cast<Dimension>(i);
  }
  return std::nullopt;
}

struct Term {
  Powers powers{};
  MathExpression expression;
};

enum class Takes { Anything, Numbers, Angle };
enum class Gives { Same, Number, Angle };

struct MathFunction {
  std::string_view name;
  Operator op;
  std::size_t fewest_arguments;
  std::size_t most_arguments;
  Takes takes;
  Gives gives;
};

constexpr std::size_t kMany = std::numeric_limits<std::size_t>::max();
constexpr MathFunction kFunctions[] = {
    {"calc", Operator::Sum, 1, 1, Takes::Anything, Gives::Same},
    {"-webkit-calc", Operator::Sum, 1, 1, Takes::Anything, Gives::Same},
    {"min", Operator::Min, 1, kMany, Takes::Anything, Gives::Same},
    {"max", Operator::Max, 1, kMany, Takes::Anything, Gives::Same},
    {"round", Operator::RoundNearest, 2, 2, Takes::Anything, Gives::Same},
    {"mod", Operator::Mod, 2, 2, Takes::Anything, Gives::Same},
    {"rem", Operator::Rem, 2, 2, Takes::Anything, Gives::Same},
    {"abs", Operator::Abs, 1, 1, Takes::Anything, Gives::Same},
    {"sign", Operator::Sign, 1, 1, Takes::Anything, Gives::Number},
    {"hypot", Operator::Hypot, 1, kMany, Takes::Anything, Gives::Same},
    {"pow", Operator::Pow, 2, 2, Takes::Numbers, Gives::Number},
    {"sqrt", Operator::Sqrt, 1, 1, Takes::Numbers, Gives::Number},
    {"exp", Operator::Exp, 1, 1, Takes::Numbers, Gives::Number},
    {"log", Operator::Log, 1, 2, Takes::Numbers, Gives::Number},
    {"sin", Operator::Sin, 1, 1, Takes::Angle, Gives::Number},
    {"cos", Operator::Cos, 1, 1, Takes::Angle, Gives::Number},
    {"tan", Operator::Tan, 1, 1, Takes::Angle, Gives::Number},
    {"asin", Operator::Asin, 1, 1, Takes::Numbers, Gives::Angle},
    {"acos", Operator::Acos, 1, 1, Takes::Numbers, Gives::Angle},
    {"atan", Operator::Atan, 1, 1, Takes::Numbers, Gives::Angle},
    {"atan2", Operator::Atan2, 2, 2, Takes::Anything, Gives::Angle},
};

constexpr NamedNumber kConstants[] = {
    {"e", std::numbers::e},
    {"pi", std::numbers::pi},
    {"infinity", std::numeric_limits<double>::infinity()},
    {"-infinity", -std::numeric_limits<double>::infinity()},
    {"nan", std::numeric_limits<double>::quiet_NaN()},
};

Term number_term(double value) { return {{}, MathExpression::number(value)}; }

std::optional<Term> find_named(std::span<const NamedNumber> names, const Token& token) {
  for (const NamedNumber& named : names) {
    if (token.is_ident(named.name)) return number_term(named.value);
  }
  return std::nullopt;
}

// Nothing unless all the terms have one type.
std::optional<Term> combine(Operator op, std::vector<Term> terms) {
  if (terms.size() == 1 && op == Operator::Sum) return std::move(terms.front());
  Term result{terms.front().powers, {op}};
  for (Term& term : terms) {
    if (term.powers != result.powers) return std::nullopt;
    result.expression.operands.push_back(std::move(term.expression));
  }
  return result;
}

std::optional<Operator> take_rounding_strategy(TokenStream& in) {
  if (in.take_ident("nearest")) return Operator::RoundNearest;
  if (in.take_ident("up")) return Operator::RoundUp;
  if (in.take_ident("down")) return Operator::RoundDown;
  if (in.take_ident("to-zero")) return Operator::RoundToZero;
  return std::nullopt;
}

// A plus or minus must have white space on both sides.
bool signs_are_spaced(Tokens tokens) {
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    if (!tokens[i].is_delimiter('+') && !tokens[i].is_delimiter('-')) continue;
    if (i == 0 || i + 1 == tokens.size()) return false;
    if (tokens[i - 1].type != Token::Type::Whitespace) return false;
    if (tokens[i + 1].type != Token::Type::Whitespace) return false;
  }
  return true;
}

// https://drafts.csswg.org/css-values-4/#calc-syntax
class MathParser {
 public:
  MathParser(const ValueContext& context, const MathScope& scope)
      : context_(context), scope_(scope) {}

  // What may stand outside a math function too.
  std::optional<Term> value(const Token& token) const {
    switch (token.type) {
      case Token::Type::Number: return number_term(token.number);
      case Token::Type::Percentage:
        return Term{powers_of(scope_.percentages_of), {Operator::Percentage, token.number}};
      case Token::Type::Dimension: return dimension(token);
      case Token::Type::Ident: return find_named(scope_.names, token);
      case Token::Type::Function:
        return signs_are_spaced(token.contents) ? function(token) : std::nullopt;
      default: return std::nullopt;
    }
  }

 private:
  std::optional<Term> dimension(const Token& token) const {
    const std::optional<Quantity> unit = unit_quantity(token.text, context_);
    if (!unit || unit->dimension == Dimension::Fraction) return std::nullopt;
    const bool is_length = unit->dimension == Dimension::Length;
    return Term{powers_of(unit->dimension),
                {Operator::Constant, token.number * unit->amount, is_length}};
  }

  std::optional<Term> factor(const Token& token) const {
    if (std::optional<Term> constant = find_named(kConstants, token)) return constant;
    if (token.type != Token::Type::Parentheses) return value(token);
    TokenStream in(token.contents);
    std::optional<Term> term = sum(in);
    if (!in.at_end() || !signs_are_spaced(token.contents)) return std::nullopt;
    return term;
  }

  std::optional<Term> product(TokenStream& in) const {
    Term result{{}, {Operator::Product}};
    std::vector<MathExpression>& factors = result.expression.operands;
    bool divides = false;
    do {
      std::optional<Term> term = factor(in.next());
      if (!term) return std::nullopt;
      for (std::size_t i = 0; i < result.powers.size(); ++i) {
        result.powers[i] += divides ? -term->powers[i] : term->powers[i];
      }
      if (divides) factors.push_back({Operator::Invert});
      (divides ? factors.back().operands : factors).push_back(std::move(term->expression));
      divides = in.take_delimiter('/');
    } while (divides || in.take_delimiter('*'));
    if (factors.size() == 1) return Term{result.powers, std::move(factors.front())};
    return result;
  }

  std::optional<Term> sum(TokenStream& in) const {
    std::vector<Term> terms;
    bool subtracts = false;
    do {
      std::optional<Term> term = product(in);
      if (!term) return std::nullopt;
      if (subtracts) term->expression = term->expression.times(-1);
      terms.push_back(std::move(*term));
      subtracts = in.take_delimiter('-');
    } while (subtracts || in.take_delimiter('+'));
    return combine(Operator::Sum, std::move(terms));
  }

  // Empty if any is invalid.
  std::vector<Term> arguments(TokenStream& in) const {
    std::vector<Term> terms;
    do {
      std::optional<Term> term = sum(in);
      if (!term) return {};
      terms.push_back(std::move(*term));
    } while (in.take_comma());
    if (!in.at_end()) return {};
    return terms;
  }

  // clamp(a, b, c) is max(a, min(b, c)), and either bound may be `none`.
  std::optional<Term> clamp(TokenStream in) const {
    const bool has_lower = !in.take_ident("none");
    const std::optional<Term> lower = has_lower ? sum(in) : std::nullopt;
    if ((has_lower && !lower) || !in.take_comma()) return std::nullopt;
    std::optional<Term> result = sum(in);
    if (!result || !in.take_comma()) return std::nullopt;
    if (!in.take_ident("none")) {
      const std::optional<Term> upper = sum(in);
      result = upper ? combine(Operator::Min, {*result, *upper}) : std::nullopt;
    }
    if (!result || !in.at_end()) return std::nullopt;
    return lower ? combine(Operator::Max, {*lower, *result}) : result;
  }

  // progress(value, start, end) is clamp(0, (value - start) / (end - start), 1).
  // https://drafts.csswg.org/css-values-5/#progress
  std::optional<Term> progress(TokenStream in) const {
    const std::vector<Term> terms = arguments(in);
    if (terms.size() != 3) return std::nullopt;
    if (terms[0].powers != terms[1].powers || terms[0].powers != terms[2].powers) {
      return std::nullopt;
    }
    const auto at = [&](double basis) {
      const double start = terms[1].expression.evaluate(basis);
      const double ratio = (terms[0].expression.evaluate(basis) - start) /
                           (terms[2].expression.evaluate(basis) - start);
      return std::isnan(ratio) ? 0 : std::clamp(ratio, 0.0, 1.0);
    };
    // It is worked out at once, so it may not depend on what percentages are of.
    constexpr double kBasis = 64;
    if (at(kBasis) != at(kBasis * kBasis)) return std::nullopt;
    return number_term(at(kBasis));
  }

  std::optional<Term> function(const Token& token) const {
    if (token.is_function("progress")) return progress(TokenStream(token.contents));
    if (token.is_function("clamp")) return clamp(TokenStream(token.contents));
    for (const MathFunction& known : kFunctions) {
      if (token.is_function(known.name)) return call(known, TokenStream(token.contents));
    }
    return std::nullopt;
  }

  std::optional<Term> call(const MathFunction& function, TokenStream in) const {
    const bool rounds = function.op == Operator::RoundNearest;
    const std::optional<Operator> strategy = rounds ? take_rounding_strategy(in) : std::nullopt;
    if (strategy && !in.take_comma()) return std::nullopt;
    std::vector<Term> terms = arguments(in);
    if (rounds && terms.size() == 1) terms.push_back(number_term(1));
    if (terms.size() < function.fewest_arguments || terms.size() > function.most_arguments) {
      return std::nullopt;
    }

    Term& first = terms.front();
    const bool is_number = first.powers == Powers{};
    if (function.takes == Takes::Numbers && !is_number) return std::nullopt;
    if (function.takes == Takes::Angle && first.powers != powers_of(Dimension::Angle)) {
      if (!is_number) return std::nullopt;
      first.expression = first.expression.times(180 / std::numbers::pi);
    }

    std::optional<Term> result = combine(strategy.value_or(function.op), std::move(terms));
    if (result && function.gives == Gives::Number) result->powers = {};
    if (result && function.gives == Gives::Angle) result->powers = powers_of(Dimension::Angle);
    return result;
  }

  const ValueContext& context_;
  const MathScope& scope_;
};

}  // namespace

std::optional<Calculation> parse_calculation(const Token& token, const ValueContext& context,
                                             const MathScope& scope) {
  std::optional<Term> term = MathParser(context, scope).value(token);
  const std::optional<Dimension> dimension = term ? dimension_of(term->powers) : std::nullopt;
  if (!dimension) return std::nullopt;
  return Calculation{*dimension, std::move(term->expression)};
}

std::optional<Quantity> parse_quantity(const Token& token, const ValueContext& context,
                                       std::span<const NamedNumber> names) {
  const std::optional<Calculation> calculation =
      parse_calculation(token, context, {.names = names});
  if (!calculation) return std::nullopt;
  return Quantity{calculation->dimension, to_finite(calculation->expression.evaluate(100))};
}

}  // namespace askew::css
