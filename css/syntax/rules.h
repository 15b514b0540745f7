#pragma once

#include <variant>

#include "css/syntax/token.h"

// The structure that all CSS shares, before any rule or property has a meaning. Everything here
// points into the tokens that it was parsed from.
namespace askew::css {

struct RawDeclaration {
  std::string_view name;
  Tokens value;  // Trimmed, and without `!important`.
  bool important = false;
  int line = 0;
};

struct RawRule {
  std::string at_name;  // In lower case. Empty for a style rule.
  Tokens prelude;       // Trimmed.
  bool has_block = false;
  Tokens block;
  int line = 0;
};

using BlockItem = std::variant<RawDeclaration, RawRule>;

inline bool is_custom_property_name(std::string_view name) {
  return name.size() > 2 && name.starts_with("--");
}

// A style sheet, or the inside of a rule that holds only rules.
std::vector<RawRule> parse_rules(Tokens tokens);
// Declarations and nested rules, in source order.
std::vector<BlockItem> parse_block_contents(Tokens tokens);
std::vector<RawDeclaration> parse_declarations(Tokens tokens);

}  // namespace askew::css
