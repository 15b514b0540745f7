#include "css/cascade/boolean_expression.h"
#include "css/cascade/conditions.h"
#include "css/cascade/declaration_parser.h"
#include "css/selectors/selector.h"

namespace askew::css {
namespace {

bool supports_declaration(Tokens tokens) {
  const std::vector<RawDeclaration> raw = parse_declarations(tokens);
  if (raw.size() != 1) return false;
  const std::optional<Declaration> declaration = DeclarationParser().parse(raw.front(), {});
  return declaration && declaration->valid && declaration->syntax == ValueSyntax::Css;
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
