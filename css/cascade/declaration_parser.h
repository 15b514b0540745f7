#pragma once

#include <optional>
#include <set>

#include "css/cascade/declaration.h"
#include "css/style.h"
#include "css/syntax/rules.h"

namespace askew::css {

// The text that some CSS was read from.
struct CssSource {
  std::string file;  // As messages name it.
  std::shared_ptr<const std::string> base;
  ValueSyntax syntax = ValueSyntax::Css;
  bool is_trusted = false;  // askew's own sheets are checked by its tests, not at every start.
};

// Finds each declaration's property and checks its value.
class DeclarationParser {
 public:
  // Nothing for an unknown property. An invalid value is marked as such.
  std::optional<Declaration> parse(const RawDeclaration& raw, const CssSource& source);
  // The same, with a warning for either fault.
  std::optional<Declaration> parse(const RawDeclaration& raw, const CssSource& source,
                                   Warnings& warnings);
  DeclarationBlock parse_block(Tokens tokens, const CssSource& source, Warnings& warnings);

 private:
  bool check(Declaration& declaration);
  bool parses(const Declaration& declaration);

  Style scratch_;
  std::set<std::string> reported_;  // One invalid value stands for all of a property's.
};

// Whether any name in `tokens` starts like -moz- or -ms-. What Chromium ignores too needs no
// warning.
bool has_foreign_prefix(Tokens tokens);
bool has_foreign_prefix(std::string_view name);

// `tokens` in quotes, cut short to fit in a message.
std::string quote_briefly(Tokens tokens);

}  // namespace askew::css
