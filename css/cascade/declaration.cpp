#include "css/cascade/declaration.h"

#include <algorithm>

namespace askew::css {

bool Declaration::sets(PropertyId id) const {
  return declarable && std::ranges::count(declarable->longhands, id) > 0;
}

WideKeyword wide_keyword(Tokens value) {
  TokenStream in(value);
  const Token& token = in.next();
  if (token.type != Token::Type::Ident || !in.at_end()) return WideKeyword::None;
  if (token.is_ident("initial")) return WideKeyword::Initial;
  if (token.is_ident("inherit")) return WideKeyword::Inherit;
  if (token.is_ident("unset")) return WideKeyword::Unset;
  if (token.is_ident("revert")) return WideKeyword::Revert;
  if (token.is_ident("revert-rule")) return WideKeyword::RevertRule;
  return token.is_ident("revert-layer") ? WideKeyword::RevertLayer : WideKeyword::None;
}

}  // namespace askew::css
