#pragma once

#include <algorithm>
#include <optional>

#include "css/syntax/token.h"

namespace askew::css {

// In this order, `and` is the minimum and `or` is the maximum.
enum class Truth : std::uint8_t { False, Unknown, True };

constexpr Truth truth(bool value) { return value ? Truth::True : Truth::False; }
constexpr Truth negated(Truth value) {
  return value == Truth::Unknown ? value : truth(value == Truth::False);
}

// Evaluates the `not`, `and` and `or` that @media and @supports share. `test` is given each
// function, and each pair of parentheses that holds no further expression. Nothing if malformed.
// https://drafts.csswg.org/css-values-5/#boolean
template <typename Test>
std::optional<Truth> evaluate_boolean(Tokens tokens, const Test& test) {
  TokenStream in(tokens);
  const auto take_operand = [&]() -> std::optional<Truth> {
    const Token& token = in.next();
    if (token.type == Token::Type::Function) return test(token);
    if (token.type != Token::Type::Parentheses) return std::nullopt;
    const std::optional<Truth> nested = evaluate_boolean(token.contents, test);
    return nested ? *nested : test(token);
  };

  const bool is_negated = in.take_ident("not");
  std::optional<Truth> result = take_operand();
  const bool is_conjunction = in.peek().is_ident("and");
  while (result && !is_negated && in.take_ident(is_conjunction ? "and" : "or")) {
    const std::optional<Truth> operand = take_operand();
    if (!operand) return std::nullopt;
    result = is_conjunction ? std::min(*result, *operand) : std::max(*result, *operand);
  }
  if (!result || !in.at_end()) return std::nullopt;
  return is_negated ? negated(*result) : *result;
}

}  // namespace askew::css
