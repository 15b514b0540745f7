#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "css/values/parse.h"
#include "dom/url.h"

// The pieces from which the grammars of properties are put together.
namespace askew::css {

template <typename Value>
using Parser = std::optional<Value>(TokenStream& in, const ValueContext& context);

// Lets `parse` give up half way: the stream moves only if it gives a value.
template <typename Value>
std::optional<Value> attempt(TokenStream& in, const ValueContext& context, Parser<Value>* parse) {
  TokenStream ahead = in;
  std::optional<Value> value = parse(ahead, context);
  if (value) in = ahead;
  return value;
}

// The function `name`, if `parse` takes all that is inside it.
template <typename Value>
std::optional<Value> parse_function(TokenStream& in, const ValueContext& context,
                                    std::string_view name, Parser<Value>* parse) {
  if (!in.peek().is_function(name)) return std::nullopt;
  TokenStream arguments(in.peek().contents);
  ValueContext inside = context;
  if (inside.syntax == ValueSyntax::Quirks) inside.syntax = ValueSyntax::Css;
  std::optional<Value> value = parse(arguments, inside);
  if (!value || !arguments.at_end()) return std::nullopt;
  in.next();
  return value;
}

// `keyword`, which computes to an empty optional, or a value.
template <typename Value>
std::optional<std::optional<Value>> keyword_or(std::string_view keyword, TokenStream& in,
                                               const ValueContext& context, Parser<Value>* parse) {
  std::optional<std::optional<Value>> result;
  if (in.take_ident(keyword)) {
    result.emplace();
  } else if (std::optional<Value> value = parse(in, context)) {
    result.emplace(std::move(value));
  }
  return result;
}

// For `a || b || c`: fills `slot` if it is still empty and its value comes next.
template <typename Value>
bool take_once(std::optional<Value>& slot, TokenStream& in, const ValueContext& context,
               Parser<Value>* parse) {
  if (slot) return false;
  slot = parse(in, context);
  return slot.has_value();
}

inline bool take_flag(bool& flag, TokenStream& in, std::string_view keyword) {
  if (flag || !in.take_ident(keyword)) return false;
  flag = true;
  return true;
}

// One or more values, with nothing between them.
template <typename Value>
std::optional<std::vector<Value>> parse_sequence(TokenStream& in, const ValueContext& context,
                                                 Parser<Value>* parse) {
  std::vector<Value> values;
  while (std::optional<Value> value = parse(in, context)) values.push_back(std::move(*value));
  if (values.empty()) return std::nullopt;
  return values;
}

// Which of `count` values, from 1 to 4, a side or corner takes.
constexpr std::size_t value_for_side(std::size_t side, std::size_t count) {
  return side < count ? side : count == 1 ? 0 : side - 2;
}

// One to four values, spread over the sides or corners.
template <typename Value>
std::optional<std::array<Value, 4>> parse_sides(TokenStream& in, const ValueContext& context,
                                                Parser<Value>* parse) {
  std::array<Value, 4> sides;
  std::size_t count = 0;
  for (; count < sides.size(); ++count) {
    std::optional<Value> value = parse(in, context);
    if (!value) break;
    sides[count] = std::move(*value);
  }
  if (count == 0) return std::nullopt;
  for (std::size_t side = count; side < sides.size(); ++side) {
    sides[side] = sides[value_for_side(side, count)];
  }
  return sides;
}

// `keywords` are separated by spaces.
bool is_any_ident(const Token& token, std::string_view keywords);
bool take_any_ident(TokenStream& in, std::string_view keywords);

// Keywords, separated by spaces, that stand for `value`.
template <typename Value>
struct Spelling {
  std::string_view keywords;
  Value value;
};

template <typename Value, std::size_t kCount>
std::optional<Value> take_spelling(TokenStream& in, const Spelling<Value> (&spellings)[kCount]) {
  for (const Spelling<Value>& spelling : spellings) {
    if (take_any_ident(in, spelling.keywords)) return spelling.value;
  }
  return std::nullopt;
}

std::optional<std::string> parse_string(TokenStream& in, const ValueContext& context);
// Any identifier but `default` and the CSS-wide keywords.
std::optional<std::string> parse_custom_ident(TokenStream& in, const ValueContext& context);
std::optional<dom::Url> parse_url(TokenStream& in, const ValueContext& context);
// The id in a url() that names an element. One in another file gives a warning and an empty id.
std::optional<std::string> parse_element_url(TokenStream& in, const ValueContext& context);

// For a value that is accepted although askew cannot do all that it asks.
void warn(const ValueContext& context, const std::string& message);

}  // namespace askew::css
