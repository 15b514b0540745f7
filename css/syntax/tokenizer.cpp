#include <algorithm>
#include <charconv>
#include <limits>

#include "base/limits.h"
#include "base/text.h"
#include "css/syntax/characters.h"
#include "css/syntax/token.h"

namespace askew::css {
namespace {

using Type = Token::Type;

// Browsers keep numbers as floats, so products of a few of them still fit in a double.
constexpr double kLargestNumber = std::numeric_limits<float>::max();

// https://drafts.csswg.org/css-syntax-3/#input-preprocessing
std::string preprocess(std::string_view text) {
  const auto has = [&](char c) { return text.find(c) != text.npos; };
  if (!has('\0') && !has('\r') && !has('\f')) return std::string(text);
  std::string result;
  result.reserve(text.size());
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char c = text[i];
    if (c == '\0') {
      append_utf8(result, kReplacementCharacter);
    } else if (c == '\r' || c == '\f') {
      if (text.substr(i, 2) != "\r\n") result += '\n';
    } else {
      result += c;
    }
  }
  return result;
}

double to_number(std::string_view digits) {
  if (digits.front() == '+') digits.remove_prefix(1);
  double number = 0;
  if (std::from_chars(digits.begin(), digits.end(), number).ec == std::errc()) {
    return std::clamp(number, -kLargestNumber, kLargestNumber);
  }
  const bool is_tiny = digits.find('-', 1) != std::string_view::npos ||
                       (digits.find_first_of("eE") == std::string_view::npos &&
                        digits.find_first_of("123456789") > digits.find('.'));
  if (is_tiny) return 0;
  return digits.front() == '-' ? -kLargestNumber : kLargestNumber;
}

// https://drafts.csswg.org/css-syntax-3/#tokenizer-algorithms
class Tokenizer {
 public:
  Tokenizer(std::string_view text, std::string_view file, int first_line)
      : text_(preprocess(text)), file_(file), line_(first_line) {}

  // Reads component values up to and past `closer`, or to the end of the text.
  std::vector<Token> read_until(char closer, std::size_t depth) {
    limits::kCssDepth.enforce(depth, file_);
    const std::size_t first = open_.size();
    bool is_in_ranges = false;  // Anywhere else, `u+a` is a selector.
    for (skip_comments(); peek() != '\0' && !take(closer); skip_comments()) {
      Token& token = open_.emplace_back();
      token.line = line_;
      token.type =
          is_in_ranges && (take("U+") || take("u+")) ? read_range(token.text) : read_token(token);
      if (token.is_ident("unicode-range")) is_in_ranges = true;
      if (token.type == Type::Semicolon) is_in_ranges = false;
      if (const char inner = closer_of(token.type)) {
        std::vector<Token> contents = read_until(inner, depth + 1);
        open_.back().contents = std::move(contents);
      }
    }
    std::vector<Token> tokens(std::make_move_iterator(open_.begin() + first),
                              std::make_move_iterator(open_.end()));
    open_.resize(first);
    return tokens;
  }

 private:
  static char closer_of(Type type) {
    if (type == Type::Function || type == Type::Parentheses) return ')';
    if (type == Type::Brackets) return ']';
    return type == Type::Braces ? '}' : '\0';
  }

  // NUL stands for the end, since preprocessing has replaced the text's own.
  char peek(std::size_t ahead = 0) const {
    return position_ + ahead < text_.size() ? text_[position_ + ahead] : '\0';
  }

  char next() {
    const char c = peek();
    if (c != '\0') ++position_;
    if (c == '\n') ++line_;
    return c;
  }

  bool take(char c) {
    if (peek() != c) return false;
    next();
    return true;
  }

  bool take(std::string_view word) {
    if (!std::string_view{text_}.substr(position_).starts_with(word)) return false;
    position_ += word.size();
    return true;
  }

  void skip_spaces() {
    while (is_ascii_space(peek())) next();
  }

  void skip_digits() {
    while (is_ascii_digit(peek())) next();
  }

  void skip_comments() {
    while (peek() == '/' && take("/*")) {
      while (peek() != '\0' && !take("*/")) next();
    }
  }

  bool starts_escape(std::size_t ahead = 0) const {
    return peek(ahead) == '\\' && peek(ahead + 1) != '\n';
  }

  bool starts_name(std::size_t ahead = 0) const {
    if (peek(ahead) == '-') {
      ++ahead;
      if (peek(ahead) == '-') return true;
    }
    return is_name_start(peek(ahead)) || starts_escape(ahead);
  }

  bool starts_number() const {
    std::size_t ahead = peek() == '+' || peek() == '-' ? 1 : 0;
    if (peek(ahead) == '.') ++ahead;
    return is_ascii_digit(peek(ahead));
  }

  Type read_token(Token& token) {
    if (is_ascii_space(peek())) {
      skip_spaces();
      return Type::Whitespace;
    }
    if (starts_number()) return read_numeric(token);
    if (peek() == '-' && take("-->")) return Type::CommentClose;
    if (starts_name()) return read_ident_like(token);
    if (peek() == '<' && take("<!--")) return Type::CommentOpen;
    return read_symbol(token);
  }

  Type read_symbol(Token& token) {
    const char c = next();
    switch (c) {
      case '"':
      case '\'': return read_string(c, token.text);
      case '(': return Type::Parentheses;
      case '[': return Type::Brackets;
      case '{': return Type::Braces;
      case ':': return Type::Colon;
      case ';': return Type::Semicolon;
      case ',': return Type::Comma;
      default: break;
    }
    if (c == '#' && (is_name_character(peek()) || starts_escape())) {
      token.is_integer = starts_name();
      token.text = read_name();
      return Type::Hash;
    }
    if (c == '@' && starts_name()) {
      token.text = read_name();
      return Type::AtKeyword;
    }
    token.text = c;
    return c == ')' || c == ']' || c == '}' ? Type::Bad : Type::Delimiter;
  }

  // Reads what follows a backslash.
  void read_escape(std::string& text) {
    constexpr int kMostHexDigits = 6;
    if (!hex_digit_value(peek()) && peek() != '\0') {
      text += next();
      return;
    }
    char32_t code_point = 0;
    for (int i = 0; i < kMostHexDigits && hex_digit_value(peek()); ++i) {
      code_point = code_point * 16 + hex_digit_value(next()).value_or(0);
    }
    if (is_ascii_space(peek())) next();
    append_utf8(text, code_point == 0 ? kReplacementCharacter : code_point);
  }

  std::string read_name() {
    const std::size_t start = position_;
    while (is_name_character(peek())) ++position_;
    std::string name = text_.substr(start, position_ - start);
    while (is_name_character(peek()) || starts_escape()) {
      if (take('\\')) {
        read_escape(name);
      } else {
        name += next();
      }
    }
    return name;
  }

  Type read_numeric(Token& token) {
    const std::size_t start = position_;
    token.has_sign = take('+') || take('-');
    skip_digits();
    const std::size_t integer_end = position_;
    if (peek() == '.' && is_ascii_digit(peek(1))) {
      next();
      skip_digits();
    }
    const std::size_t exponent_digit = peek(1) == '+' || peek(1) == '-' ? 2 : 1;
    if (ascii_lower(peek()) == 'e' && is_ascii_digit(peek(exponent_digit))) {
      position_ += exponent_digit;
      skip_digits();
    }
    token.is_integer = position_ == integer_end;
    token.number = to_number(std::string_view{text_}.substr(start, position_ - start));
    if (starts_name()) {
      token.text = read_name();
      return Type::Dimension;
    }
    return take('%') ? Type::Percentage : Type::Number;
  }

  Type read_range(std::string& text) {
    while (hex_digit_value(peek()) || peek() == '?' || peek() == '-') text += next();
    return Type::UnicodeRange;
  }

  Type read_ident_like(Token& token) {
    token.text = read_name();
    if (!take('(')) return Type::Ident;
    if (!equals_ignoring_case(token.text, "url")) return Type::Function;
    skip_spaces();
    if (peek() == '"' || peek() == '\'') return Type::Function;
    token.text.clear();
    return read_url(token.text);
  }

  Type read_string(char quote, std::string& text) {
    while (peek() != '\0' && !take(quote)) {
      if (peek() == '\n') return Type::Bad;
      if (!take('\\')) {
        text += next();
      } else if (peek() != '\0' && !take('\n')) {
        read_escape(text);
      }
    }
    return Type::String;
  }

  Type read_url(std::string& text) {
    Type type = Type::Url;
    while (peek() != '\0' && !take(')')) {
      if (starts_escape()) {
        next();
        read_escape(text);
      } else if (is_ascii_space(peek())) {
        skip_spaces();
        if (peek() != '\0' && peek() != ')') type = Type::Bad;
      } else {
        if (needs_escape_in_url(peek())) type = Type::Bad;
        text += next();
      }
    }
    return type;
  }

  std::string text_;
  std::string_view file_;
  std::size_t position_ = 0;
  int line_;
  // The tokens of the blocks that are still open. A block takes its own once their number is known.
  std::vector<Token> open_;
};

}  // namespace

std::vector<Token> tokenize(std::string_view text, std::string_view file, int first_line) {
  return Tokenizer(text, file, first_line).read_until('\0', 0);
}

}  // namespace askew::css
