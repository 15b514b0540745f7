#include "browser/devtools/explain/value_repair.h"

#include <algorithm>
#include <bit>
#include <numeric>
#include <vector>

#include "base/text.h"
#include "browser/devtools/editing/edit.h"
#include "css/cascade/variables.h"
#include "css/property.h"
#include "css/values/transform_functions.h"

namespace askew::browser {
namespace {

using css::Token;
using TokenList = std::vector<Token>;
// `owner` is the property or function whose value the tokens are.
using Repair = void (*)(std::string_view owner, TokenList& tokens);

constexpr std::size_t kMostTokensRepaired = 200;

bool is_space(const Token& token) { return token.type == Token::Type::Whitespace; }
bool is_comma(const Token& token) { return token.type == Token::Type::Comma; }

// Empty if it takes plain numbers.
std::string_view unit_for(std::string_view owner) {
  if (owner.starts_with("rotate") || owner.starts_with("skew")) return "deg";
  if (owner.starts_with("translate") || owner.starts_with("perspective") ||
      owner == "transform-origin") {
    return "px";
  }
  return owner.starts_with("transition") || owner.starts_with("animation") ? "s" : "";
}

void mend_units(std::string_view owner, TokenList& tokens) {
  constexpr double kMostSeconds = 50;  // `transition: 300` means milliseconds.
  const std::string_view unit = unit_for(owner);
  if (owner == "rotate3d" || owner == "calc") return;
  for (Token& token : tokens) {
    const bool is_measure = token.type == Token::Type::Dimension;
    if (is_measure && (owner.starts_with("scale") || owner == "z-index")) {
      token.type = Token::Type::Number;
    } else if (!unit.empty() && (token.type == Token::Type::Number ||
                                 (is_measure && unit == "deg" && token.text == "px"))) {
      token.type = Token::Type::Dimension;
      token.text = unit == "s" && token.number > kMostSeconds ? "ms" : unit;
      if (owner == "animation") return;  // A later number is the count of iterations.
    }
  }
}

void remove_commas(std::string_view owner, TokenList& tokens) {
  if (!css::find_declarable(owner) || owner == "rotate" || owner == "scale" ||
      owner == "translate") {
    return;
  }
  for (Token& token : tokens) {
    if (is_comma(token)) token.type = Token::Type::Whitespace;
  }
  const auto are_spaces = [](const Token& a, const Token& b) { return is_space(a) && is_space(b); };
  tokens.erase(std::unique(tokens.begin(), tokens.end(), are_spaces), tokens.end());
}

bool is_transform_function(std::string_view name) {
  return std::ranges::any_of(css::transform_syntaxes(), [&](const css::TransformSyntax& syntax) {
    return equals_ignoring_case(syntax.spelling, name);
  });
}

void add_commas(std::string_view owner, TokenList& tokens) {
  if (!is_transform_function(owner) || std::ranges::any_of(tokens, is_comma)) return;
  for (std::size_t i = 1; i + 1 < tokens.size(); ++i) {
    if (!is_space(tokens[i])) continue;
    tokens.insert(tokens.begin() + static_cast<std::ptrdiff_t>(i++), {Token::Type::Comma});
  }
}

// As in `rotate (45 deg)`.
void close_gaps(std::string_view /*owner*/, TokenList& tokens) {
  for (std::size_t i = 0; i + 2 < tokens.size(); ++i) {
    Token& first = tokens[i];
    const Token& third = tokens[i + 2];
    if (!is_space(tokens[i + 1])) continue;
    if (first.type == Token::Type::Ident && third.type == Token::Type::Parentheses) {
      first.type = Token::Type::Function;
      first.contents = third.contents;
    } else if (first.type == Token::Type::Number && third.type == Token::Type::Ident) {
      first.type = Token::Type::Dimension;
      first.text = third.text;
    } else {
      continue;
    }
    const auto gap = tokens.begin() + static_cast<std::ptrdiff_t>(i + 1);
    tokens.erase(gap, gap + 2);
  }
}

// As in `calc(100% -10px)`, whose sign belongs to the number.
void space_signs(std::string_view owner, TokenList& tokens) {
  if (owner != "calc") return;
  for (std::size_t i = tokens.size(); i-- > 1;) {
    if (!tokens[i].has_sign) continue;
    TokenList sign = css::tokenize(tokens[i].number < 0 ? " - " : " + ");
    if (is_space(tokens[i - 1])) sign.erase(sign.begin());
    tokens[i].number = std::abs(tokens[i].number);
    tokens[i].has_sign = false;
    tokens.insert(tokens.begin() + static_cast<std::ptrdiff_t>(i), sign.begin(), sign.end());
  }
}

void mend_spelling(std::string_view /*owner*/, TokenList& tokens) {
  for (Token& token : tokens) {
    if (token.type == Token::Type::Ident && is_misspelling(token.text, "preserve-3d")) {
      token.text = "preserve-3d";
    }
    if (token.type != Token::Type::Function || is_transform_function(token.text)) continue;
    for (const css::TransformSyntax& syntax : css::transform_syntaxes()) {
      if (!is_misspelling(token.text, syntax.spelling)) continue;
      token.text = syntax.spelling;
      break;
    }
  }
}

constexpr Repair kRepairs[] = {close_gaps, mend_spelling, remove_commas,
                               add_commas, space_signs,   mend_units};

void apply_repair(Repair repair, std::string_view owner, TokenList& tokens) {
  repair(owner, tokens);
  for (Token& token : tokens) {
    if (token.type == Token::Type::Function) {
      apply_repair(repair, ascii_lower(token.text), token.contents);
    }
  }
}

}  // namespace

std::optional<std::string> repair_value(std::string_view property, css::Tokens value) {
  if (css::holds_variables(value) || css::measure(value).tokens > kMostTokensRepaired) {
    return std::nullopt;
  }
  // Sets of repairs, as bits, with the smallest first.
  std::vector<unsigned> sets((1U << std::size(kRepairs)) - 1);
  std::iota(sets.begin(), sets.end(), 1U);
  std::ranges::stable_sort(sets, {}, [](unsigned set) { return std::popcount(set); });
  for (const unsigned set : sets) {
    TokenList tokens(value.begin(), value.end());
    for (std::size_t i = 0; i < std::size(kRepairs); ++i) {
      if ((set >> i & 1U) != 0) apply_repair(kRepairs[i], property, tokens);
    }
    std::string text = css::serialize(tokens);
    if (!find_declaration_fault(property, text)) return text;
  }
  return std::nullopt;
}

// By the Levenshtein distance.
bool is_misspelling(std::string_view written, std::string_view meant) {
  constexpr std::size_t kLongName = 7;
  constexpr std::size_t kLongestCompared = 64;
  const std::size_t most_slips = meant.size() >= kLongName ? 2 : 1;
  if (written == meant || std::max(written.size(), meant.size()) > kLongestCompared) return false;
  std::vector<std::size_t> row(meant.size() + 1);
  std::iota(row.begin(), row.end(), 0U);
  for (const char c : written) {
    std::size_t diagonal = row[0]++;
    for (std::size_t i = 1; i < row.size(); ++i) {
      const std::size_t changed = diagonal + (ascii_lower(c) == ascii_lower(meant[i - 1]) ? 0 : 1);
      diagonal = row[i];
      row[i] = std::min({changed, row[i] + 1, row[i - 1] + 1});
    }
  }
  return row.back() <= most_slips;
}

}  // namespace askew::browser
