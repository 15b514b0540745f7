#pragma once

#include <optional>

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
  // The same, but an unknown property is kept too, as invalid. The audit reports both faults.
  Declaration parse_any(const RawDeclaration& raw, const CssSource& source);
  DeclarationBlock parse_block(Tokens tokens, const CssSource& source);

 private:
  bool check(Declaration& declaration);
  bool parses(const Declaration& declaration);

  Style scratch_;
};

// Whether any name in `tokens` starts like -moz- or -webkit-.
bool has_vendor_prefix(Tokens tokens);
bool has_vendor_prefix(std::string_view name);

// `tokens` in quotes, cut short to fit in a message.
std::string quote_briefly(Tokens tokens);

}  // namespace askew::css
