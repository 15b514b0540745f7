#include "css/syntax/token.h"

#include "base/text.h"
#include "css/syntax/characters.h"

namespace askew::css {
namespace {

using Type = Token::Type;

const Token kEnd;

Tokens without_leading_space(Tokens tokens) {
  while (!tokens.empty() && tokens.front().type == Type::Whitespace) tokens = tokens.subspan(1);
  return tokens;
}

std::string hex_escape(char c) {
  constexpr std::string_view kDigits = "0123456789abcdef";
  std::string escape = "\\";
  if (c >= 16) escape += kDigits[c / 16];
  return escape + kDigits[c % 16] + ' ';
}

// https://drafts.csswg.org/cssom/#serialize-an-identifier
std::string escaped_name(std::string_view name, bool is_identifier = true) {
  std::string text;
  for (const char c : name) {
    const bool is_leading_digit =
        is_identifier && is_ascii_digit(c) && (text.empty() || text == "-");
    if (is_control_character(c) || is_leading_digit) {
      text += hex_escape(c);
      continue;
    }
    if (!is_name_character(c)) text += '\\';
    text += c;
  }
  return text;
}

// https://drafts.csswg.org/cssom/#serialize-a-string
std::string serialize_string(std::string_view string) {
  std::string text = "\"";
  for (const char c : string) {
    if (is_control_character(c)) {
      text += hex_escape(c);
      continue;
    }
    if (c == '"' || c == '\\') text += '\\';
    text += c;
  }
  return text + '"';
}

std::string number_text(const Token& token) {
  return (token.has_sign && token.number >= 0 ? "+" : "") + format_number(token.number);
}

std::string token_text(const Token& token) {
  switch (token.type) {
    case Type::End: return "";
    case Type::Whitespace: return " ";
    case Type::Ident: return escaped_name(token.text);
    case Type::AtKeyword: return "@" + escaped_name(token.text);
    case Type::Hash: return "#" + escaped_name(token.text, token.is_integer);
    case Type::String: return serialize_string(token.text);
    case Type::Url: return "url(" + serialize_string(token.text) + ")";
    case Type::Number: return number_text(token);
    case Type::Percentage: return number_text(token) + "%";
    case Type::Dimension: return number_text(token) + escaped_name(token.text);
    case Type::Colon: return ":";
    case Type::Semicolon: return ";";
    case Type::Comma: return ",";
    case Type::Function: return escaped_name(token.text) + "(" + serialize(token.contents) + ")";
    case Type::Parentheses: return "(" + serialize(token.contents) + ")";
    case Type::Brackets: return "[" + serialize(token.contents) + "]";
    case Type::Braces: return "{" + serialize(token.contents) + "}";
    case Type::UnicodeRange: return "U+" + token.text;
    case Type::CommentOpen: return "<!--";
    case Type::CommentClose: return "-->";
    case Type::Delimiter:
    case Type::Bad: break;
  }
  return token.text;
}

}  // namespace

bool Token::is_ident(std::string_view name) const {
  return type == Type::Ident && equals_ignoring_case(text, name);
}

bool Token::is_function(std::string_view name) const {
  return type == Type::Function && equals_ignoring_case(text, name);
}

bool Token::is_delimiter(char c) const { return type == Type::Delimiter && text.front() == c; }

std::string serialize(Tokens tokens) {
  std::string text;
  for (const Token& token : tokens) text += token_text(token);
  return text;
}

Tokens trimmed(Tokens tokens) {
  tokens = without_leading_space(tokens);
  while (!tokens.empty() && tokens.back().type == Type::Whitespace) {
    tokens = tokens.first(tokens.size() - 1);
  }
  return tokens;
}

std::vector<Tokens> split_at_commas(Tokens tokens) {
  std::vector<Tokens> parts;
  std::size_t start = 0;
  for (std::size_t i = 0; i <= tokens.size(); ++i) {
    if (i < tokens.size() && tokens[i].type != Type::Comma) continue;
    parts.push_back(trimmed(tokens.subspan(start, i - start)));
    start = i + 1;
  }
  return parts;
}

TokenStream::TokenStream(Tokens tokens) : rest_(without_leading_space(tokens)) {}

const Token& TokenStream::peek() const { return at_end() ? kEnd : rest_.front(); }

const Token& TokenStream::next() {
  const Token& token = peek();
  if (!at_end()) rest_ = without_leading_space(rest_.subspan(1));
  return token;
}

bool TokenStream::take(Token::Type type) {
  if (peek().type != type) return false;
  next();
  return true;
}

bool TokenStream::take_ident(std::string_view name) {
  return peek().is_ident(name) && take(Type::Ident);
}

bool TokenStream::take_delimiter(char c) { return peek().is_delimiter(c) && take(Type::Delimiter); }

}  // namespace askew::css
