#include <algorithm>

#include "base/text.h"
#include "base/word_list.h"
#include "css/cascade/boolean_expression.h"
#include "css/cascade/conditions.h"
#include "css/cascade/declaration_parser.h"
#include "css/selectors/selector.h"
#include "css/support/standard_properties.h"
#include "css/support/standard_values.h"
#include "css/values/grammar.h"

namespace askew::css {
namespace {

// The answer is Chromium's, so that the same rules apply. What askew cannot draw of them is then
// warned of where it is in force.
bool supports_declaration(Tokens tokens) {
  const std::vector<RawDeclaration> raw = parse_declarations(tokens);
  if (raw.size() != 1 || std::ranges::count(tokens, Token::Type::Semicolon, &Token::type) > 0) {
    return false;
  }
  const Declaration declaration = DeclarationParser().parse_any(raw.front(), {});
  const Declarable* declarable = declaration.declarable;
  if (declarable && declarable->longhands.empty()) {
    return find_undrawn_property(declaration.name) && !declaration.value.empty();
  }
  if (declaration.valid) return declaration.syntax == ValueSyntax::Css;
  return declarable && is_undrawn_value(*declarable, declaration.value);
}

bool supports_selector(Tokens tokens) {
  const auto list = parse_selectors(tokens, {.is_strict = true});
  return list && list->selectors.size() == 1;
}

bool is_one_of(Tokens tokens, std::string_view keywords) {
  TokenStream in(tokens);
  return take_any_ident(in, keywords) && in.at_end();
}

Truth test_support(const Token& token) {
  if (token.type == Token::Type::Parentheses) return truth(supports_declaration(token.contents));
  if (token.is_function("at-rule")) {
    constexpr WordList kAtRules{
        "container counter-style font-face font-feature-values font-palette-values function import "
        "keyframes layer media namespace page position-try property scope starting-style supports "
        "view-transition"};
    const Tokens name = trimmed(token.contents);
    return truth(name.size() == 1 && name.front().type == Token::Type::AtKeyword &&
                 kAtRules.contains(ascii_lower(name.front().text)));
  }
  if (token.is_function("font-format")) {
    return truth(is_one_of(token.contents, "collection opentype truetype woff woff2"));
  }
  if (token.is_function("font-tech")) {
    return truth(is_one_of(token.contents,
                           "features-opentype features-aat color-colrv0 color-colrv1 color-sbix "
                           "color-cbdt variations palettes"));
  }
  return truth(token.is_function("selector") && supports_selector(token.contents));
}

}  // namespace

bool supports(Tokens condition) { return evaluate_boolean(condition, test_support) == Truth::True; }

bool supports_condition_or_declaration(Tokens tokens) {
  return supports(tokens) || supports_declaration(tokens);
}

}  // namespace askew::css
