#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "css/syntax/token.h"
#include "css/values/color.h"
#include "css/values/length.h"
#include "css/values/value_context.h"

// Parsers of the basic value types. Every value parser in askew has this shape: it reads one value
// from the front of the stream, or gives nothing and leaves the stream where it was. Numbers come
// out finite, and each accepts calc() and the other math functions.
namespace askew::css {

std::optional<double> parse_number(TokenStream& in, const ValueContext& context);
std::optional<double> parse_non_negative_number(TokenStream& in, const ValueContext& context);
std::optional<int> parse_integer(TokenStream& in, const ValueContext& context);
std::optional<double> parse_percentage(TokenStream& in, const ValueContext& context);  // 50% is 50.
// A number or a percentage, where 50% is 0.5.
std::optional<double> parse_factor(TokenStream& in, const ValueContext& context);
std::optional<double> parse_angle(TokenStream& in, const ValueContext& context);  // In degrees.
std::optional<double> parse_angle_or_zero(TokenStream& in, const ValueContext& context);
std::optional<double> parse_time(TokenStream& in, const ValueContext& context);  // In seconds.
// A <length>, with no percentage.
std::optional<double> parse_pixels(TokenStream& in, const ValueContext& context);
std::optional<double> parse_non_negative_pixels(TokenStream& in, const ValueContext& context);
// A <length-percentage>.
std::optional<Length> parse_length(TokenStream& in, const ValueContext& context);
std::optional<Length> parse_non_negative_length(TokenStream& in, const ValueContext& context);
std::optional<LengthPair> parse_position(TokenStream& in, const ValueContext& context);
std::optional<ColorValue> parse_color(TokenStream& in, const ValueContext& context);

std::string serialize(const Length& length);

// For the enums of keywords.h; `names` is what enumerator_names() gives.
std::optional<int> keyword_index(std::string_view names, std::string_view keyword);
std::string keyword_at(std::string_view names, int index);

template <typename Keyword>
std::optional<Keyword> parse_keyword(TokenStream& in, const ValueContext& /*context*/) {
  if (in.peek().type != Token::Type::Ident) return std::nullopt;
  const std::optional<int> index = keyword_index(enumerator_names(Keyword{}), in.peek().text);
  if (!index) return std::nullopt;
  in.next();
  return static_cast<Keyword>(*index);
}

template <typename Keyword>
std::string keyword_name(Keyword keyword) {
  return keyword_at(enumerator_names(keyword), static_cast<int>(keyword));
}

template <auto ParseItem>
auto parse_comma_list(TokenStream& in, const ValueContext& context) {
  using List = std::vector<typename decltype(ParseItem(in, context))::value_type>;
  TokenStream ahead = in;
  List items;
  do {
    auto item = ParseItem(ahead, context);
    if (!item) return std::optional<List>();
    items.push_back(std::move(*item));
  } while (ahead.take_comma());
  in = ahead;
  return std::optional<List>(std::move(items));
}

}  // namespace askew::css
