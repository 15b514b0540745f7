#include "css/cascade/boolean_expression.h"
#include "css/cascade/conditions.h"
#include "css/cascade/declaration_parser.h"
#include "css/selectors/selector.h"
#include "css/support/standard_properties.h"
#include "css/support/standard_values.h"

namespace askew::css {
namespace {

// The answer is Chromium's, so that the same rules apply. What askew cannot draw of them is then
// warned of where it is in force.
bool supports_declaration(Tokens tokens) {
  const std::vector<RawDeclaration> raw = parse_declarations(tokens);
  if (raw.size() != 1) return false;
  const Declaration declaration = DeclarationParser().parse_any(raw.front(), {});
  const Declarable* declarable = declaration.declarable;
  if (declarable && declarable->longhands.empty()) {
    return find_undrawn_property(declaration.name) && !declaration.value.empty();
  }
  if (declaration.valid) return declaration.syntax == ValueSyntax::Css;
  return declarable && is_undrawn_value(*declarable, declaration.value);
}

bool supports_selector(Tokens tokens) {
  const auto list = parse_selectors(tokens);
  return list && list->selectors.size() == 1;
}

Truth test_support(const Token& token) {
  if (token.type == Token::Type::Parentheses) return truth(supports_declaration(token.contents));
  return truth(token.is_function("selector") && supports_selector(token.contents));
}

}  // namespace

bool supports(Tokens condition) { return evaluate_boolean(condition, test_support) == Truth::True; }

bool supports_condition_or_declaration(Tokens tokens) {
  return supports(tokens) || supports_declaration(tokens);
}

}  // namespace askew::css
