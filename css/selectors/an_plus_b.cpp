#include "css/selectors/an_plus_b.h"

#include <algorithm>

#include "base/text.h"

namespace askew::css {
namespace {

using Type = Token::Type;

std::int64_t to_integer(double number) {
  constexpr double kFarPastAnyChild = 1e12;
  return static_cast<std::int64_t>(std::clamp(number, -kFarPastAnyChild, kFarPastAnyChild));
}

bool is_integer(const Token& token) { return token.type == Type::Number && token.is_integer; }

std::optional<double> take_unsigned(TokenStream& in, double sign) {
  if (!is_integer(in.peek()) || in.peek().has_sign) return std::nullopt;
  return sign * in.next().number;
}

// `suffix` is whatever followed the `n` inside its own token, such as the "-1" of "2n-1".
std::optional<double> take_offset(TokenStream& in, std::string_view suffix) {
  if (suffix == "-") return take_unsigned(in, -1);
  if (!suffix.empty()) {
    if (suffix.front() != '-' || !std::ranges::all_of(suffix.substr(1), is_ascii_digit)) {
      return std::nullopt;
    }
    return take_number(suffix);
  }
  if (is_integer(in.peek()) && in.peek().has_sign) return in.next().number;
  if (in.take_delimiter('+')) return take_unsigned(in, 1);
  if (in.take_delimiter('-')) return take_unsigned(in, -1);
  return 0;
}

}  // namespace

std::optional<NthSelector> parse_an_plus_b(TokenStream& in) {
  if (in.take_ident("odd")) return NthSelector{2, 1};
  if (in.take_ident("even")) return NthSelector{2, 0};
  if (is_integer(in.peek())) return NthSelector{0, to_integer(in.next().number)};

  const bool has_plus =
      in.rest().size() > 1 && in.rest()[1].type == Type::Ident && in.take_delimiter('+');
  const Token& token = in.next();
  std::string_view name = token.text;
  double step = 1;
  if (token.type == Type::Dimension && token.is_integer) {
    step = token.number;
  } else if (token.type != Type::Ident) {
    return std::nullopt;
  } else if (!has_plus && name.starts_with('-')) {
    step = -1;
    name.remove_prefix(1);
  }
  if (name.empty() || ascii_lower(name.front()) != 'n') return std::nullopt;
  const std::optional<double> offset = take_offset(in, name.substr(1));
  if (!offset) return std::nullopt;
  return NthSelector{to_integer(step), to_integer(*offset)};
}

}  // namespace askew::css
