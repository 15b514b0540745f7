#include "css/syntax/rules.h"

#include <algorithm>
#include <optional>

#include "base/text.h"

namespace askew::css {
namespace {

using Type = Token::Type;

// The tokens before the first of type `a` or `b`.
Tokens up_to(Tokens tokens, Type a, Type b) {
  const auto end = std::ranges::find_if(
      tokens, [&](const Token& token) { return token.type == a || token.type == b; });
  return {tokens.begin(), end};
}

// Moves past `count` tokens and the one that ended them.
void skip_past(TokenStream& in, std::size_t count) {
  in = TokenStream(in.rest().subspan(count));
  in.next();
}

// A rule ends with its block or at `terminator`.
// https://drafts.csswg.org/css-syntax-3/#consume-at-rule
RawRule take_rule(TokenStream& in, Type terminator) {
  RawRule rule;
  rule.line = in.peek().line;
  if (in.peek().type == Type::AtKeyword) {
    rule.at_name = ascii_lower(in.next().text);
    terminator = Type::Semicolon;
  }
  const Tokens prelude = up_to(in.rest(), Type::Braces, terminator);
  rule.prelude = trimmed(prelude);
  if (prelude.size() < in.rest().size()) {
    const Token& last = in.rest()[prelude.size()];
    rule.has_block = last.type == Type::Braces;
    rule.block = last.contents;
  }
  skip_past(in, prelude.size());
  return rule;
}

bool take_important(Tokens& value) {
  if (value.empty() || !value.back().is_ident("important")) return false;
  const Tokens before = trimmed(value.first(value.size() - 1));
  if (before.empty() || !before.back().is_delimiter('!')) return false;
  value = trimmed(before.first(before.size() - 1));
  return true;
}

// https://drafts.csswg.org/css-syntax-3/#consume-declaration
std::optional<RawDeclaration> take_declaration(TokenStream& in) {
  TokenStream ahead = in;
  const Token& name = ahead.next();
  if (name.type != Type::Ident || !ahead.take(Type::Colon)) return std::nullopt;

  // Only a custom property may hold braces. Anything else with them is a rule, like `a:hover {}`.
  const Type stop = is_custom_property_name(name.text) ? Type::Semicolon : Type::Braces;
  const Tokens value = up_to(ahead.rest(), Type::Semicolon, stop);
  if (value.size() < ahead.rest().size() && ahead.rest()[value.size()].type == Type::Braces) {
    return std::nullopt;
  }
  skip_past(ahead, value.size());
  in = ahead;

  RawDeclaration declaration{name.text, trimmed(value), false, name.line};
  declaration.important = take_important(declaration.value);
  return declaration;
}

bool is_complete(const RawRule& rule) { return rule.has_block || !rule.at_name.empty(); }

}  // namespace

// https://drafts.csswg.org/css-syntax-3/#consume-stylesheet-contents
std::vector<RawRule> parse_rules(Tokens tokens) {
  std::vector<RawRule> rules;
  for (TokenStream in(tokens); !in.at_end();) {
    if (in.take(Type::CommentOpen) || in.take(Type::CommentClose)) continue;
    RawRule rule = take_rule(in, Type::Braces);
    if (is_complete(rule)) rules.push_back(std::move(rule));
  }
  return rules;
}

// https://drafts.csswg.org/css-syntax-3/#consume-block-contents
std::vector<BlockItem> parse_block_contents(Tokens tokens) {
  std::vector<BlockItem> items;
  for (TokenStream in(tokens); !in.at_end();) {
    if (const std::optional<RawDeclaration> declaration = take_declaration(in)) {
      items.emplace_back(*declaration);
    } else if (RawRule rule = take_rule(in, Type::Semicolon); is_complete(rule)) {
      items.emplace_back(std::move(rule));
    }
  }
  return items;
}

std::vector<RawDeclaration> parse_declarations(Tokens tokens) {
  std::vector<RawDeclaration> declarations;
  for (const BlockItem& item : parse_block_contents(tokens)) {
    if (const auto* declaration = std::get_if<RawDeclaration>(&item)) {
      declarations.push_back(*declaration);
    }
  }
  return declarations;
}

}  // namespace askew::css
