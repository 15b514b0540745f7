#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace askew::css {

// A component value: functions and blocks hold their contents.
// https://drafts.csswg.org/css-syntax-3/#component-value
struct Token {
  enum class Type : std::uint8_t {
    End,
    Whitespace,
    Ident,
    AtKeyword,
    Hash,
    String,
    Url,
    Number,
    Percentage,
    Dimension,
    Delimiter,
    Colon,
    Semicolon,
    Comma,
    Function,
    Parentheses,
    Brackets,
    Braces,
    CommentOpen,
    CommentClose,
    UnicodeRange,  // Only in the value of `unicode-range`. Its text is what follows the "U+".
    Bad,           // A bad string or URL, or a closing bracket that closes nothing.
  };

  Type type = Type::End;
  bool is_integer = false;  // A number with no point or exponent, or a hash that is an identifier.
  bool has_sign = false;
  int line = 0;
  double number = 0;
  std::string text;  // The name, string, URL, unit or delimiter, unescaped, in its own case.
  std::vector<Token> contents;

  bool is_ident(std::string_view name) const;     // In any letter case.
  bool is_function(std::string_view name) const;  // In any letter case.
  bool is_delimiter(char c) const;
};

using Tokens = std::span<const Token>;

// Throws an Error that names `file` past the nesting limit.
std::vector<Token> tokenize(std::string_view text, std::string_view file = {}, int first_line = 1);
std::string serialize(Tokens tokens);

Tokens trimmed(Tokens tokens);
// The trimmed parts between commas, empty ones included.
std::vector<Tokens> split_at_commas(Tokens tokens);

// A cursor that steps over white space. It is cheap to copy, which is how parsers go back.
class TokenStream {
 public:
  explicit TokenStream(Tokens tokens);

  bool at_end() const { return rest_.empty(); }
  Tokens rest() const { return rest_; }
  const Token& peek() const;  // An End token at the end.
  const Token& next();

  // Each moves past the next token only if it is the one asked for.
  bool take(Token::Type type);
  bool take_ident(std::string_view name);
  bool take_delimiter(char c);
  bool take_comma() { return take(Token::Type::Comma); }

 private:
  Tokens rest_;
};

}  // namespace askew::css
