#include "css/cascade/declaration_parser.h"

#include <algorithm>

#include "base/text.h"
#include "css/cascade/variables.h"

namespace askew::css {
namespace {

bool is_well_formed(const Token& token) {
  if (token.type == Token::Type::Bad) return false;
  if (token.is_function("var")) {
    TokenStream in(token.contents);
    const Token& name = in.next();
    if (name.type != Token::Type::Ident || !is_custom_property_name(name.text)) return false;
    if (!in.at_end() && !in.take_comma()) return false;
    const auto ends_value = [](const Token& part) {
      return part.is_delimiter('!') || part.type == Token::Type::Semicolon;
    };
    if (std::ranges::any_of(in.rest(), ends_value)) return false;
  }
  return std::ranges::all_of(token.contents, is_well_formed);
}

// What a value must satisfy when its real grammar has to wait for var().
// https://drafts.csswg.org/css-syntax-3/#typedef-declaration-value
bool is_declaration_value(Tokens value) {
  return std::ranges::all_of(
      value, [](const Token& token) { return !token.is_delimiter('!') && is_well_formed(token); });
}

}  // namespace

std::optional<Declaration> DeclarationParser::parse(const RawDeclaration& raw,
                                                    const CssSource& source) {
  Declaration declaration;
  if (is_custom_property_name(raw.name)) {
    declaration.name = raw.name;
  } else {
    declaration.name = ascii_lower(raw.name);
    declaration.declarable = find_declarable(declaration.name);
    if (!declaration.declarable) return std::nullopt;
  }
  declaration.value.assign(raw.value.begin(), raw.value.end());
  declaration.important = raw.important;
  declaration.has_variables = holds_variables(raw.value);
  declaration.syntax = source.syntax;
  declaration.where = {source.file, raw.line};
  declaration.base = source.base;
  declaration.valid = source.is_trusted || check(declaration);
  return declaration;
}

Declaration DeclarationParser::parse_any(const RawDeclaration& raw, const CssSource& source) {
  std::optional<Declaration> declaration = parse(raw, source);
  if (declaration) return std::move(*declaration);
  static const Declarable kUnknown;
  return Declaration{.name = ascii_lower(raw.name),
                     .declarable = &kUnknown,
                     .value = {raw.value.begin(), raw.value.end()},
                     .important = raw.important,
                     .valid = false,
                     .where = {source.file, raw.line}};
}

DeclarationBlock DeclarationParser::parse_block(Tokens tokens, const CssSource& source) {
  DeclarationBlock block;
  for (const RawDeclaration& raw : parse_declarations(tokens)) {
    block.push_back(parse_any(raw, source));
  }
  return block;
}

bool DeclarationParser::check(Declaration& declaration) {
  if (!declaration.declarable || declaration.has_variables) {
    return is_declaration_value(declaration.value);
  }
  if (wide_keyword(declaration.value) != WideKeyword::None || parses(declaration)) return true;
  // A transform may still be valid for SVG elements, and then applies to them alone.
  if (declaration.syntax == ValueSyntax::SvgAttribute || !declaration.sets(PropertyId::transform)) {
    return false;
  }
  declaration.syntax = ValueSyntax::SvgElement;
  return parses(declaration);
}

bool DeclarationParser::parses(const Declaration& declaration) {
  return declaration.declarable->apply(declaration.value, {.syntax = declaration.syntax}, scratch_);
}

bool has_vendor_prefix(std::string_view name) {
  return name.starts_with('-') && !name.starts_with("--") &&
         name.find('-', 1) != std::string_view::npos;
}

bool has_vendor_prefix(Tokens tokens) {
  return std::ranges::any_of(tokens, [](const Token& token) {
    const bool is_name = token.type == Token::Type::Ident || token.type == Token::Type::Function;
    return (is_name && has_vendor_prefix(token.text)) || has_vendor_prefix(token.contents);
  });
}

std::string quote_briefly(Tokens tokens) {
  constexpr std::size_t kLongest = 60;
  const std::string text = serialize(tokens);
  std::size_t end = 0;
  while (end < std::min(text.size(), kLongest)) next_code_point(text, end);
  return "'" + text.substr(0, end) + (end < text.size() ? "...'" : "'");
}

}  // namespace askew::css
