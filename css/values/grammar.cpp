#include "css/values/grammar.h"

#include <algorithm>

#include "base/text.h"
#include "dom/resources.h"

namespace askew::css {
namespace {

dom::Url resolve_url(std::string_view reference, const ValueContext& context) {
  if (context.resources) {
    return context.resources->resolve(reference, context.base ? *context.base : std::string_view());
  }
  if (!reference.starts_with('#')) return {};
  return {.kind = dom::Url::Kind::Fragment, .fragment = std::string(reference.substr(1))};
}

// The modifiers concern only requests over a network.
// https://drafts.csswg.org/css-values-5/#request-url-modifiers
std::optional<std::string> parse_url_arguments(TokenStream& in, const ValueContext& context) {
  std::optional<std::string> address = parse_string(in, context);
  while (in.peek().is_function("cross-origin") || in.peek().is_function("integrity") ||
         in.peek().is_function("referrer-policy")) {
    in.next();
  }
  return address;
}

}  // namespace

bool is_any_ident(const Token& token, std::string_view keywords) {
  if (token.type != Token::Type::Ident) return false;
  while (!keywords.empty()) {
    const std::size_t length = std::min(keywords.find(' '), keywords.size());
    if (equals_ignoring_case(token.text, keywords.substr(0, length))) return true;
    keywords.remove_prefix(std::min(length + 1, keywords.size()));
  }
  return false;
}

bool take_any_ident(TokenStream& in, std::string_view keywords) {
  return is_any_ident(in.peek(), keywords) && in.take(Token::Type::Ident);
}

std::optional<std::string> parse_string(TokenStream& in, const ValueContext& /*context*/) {
  if (in.peek().type != Token::Type::String) return std::nullopt;
  return in.next().text;
}

std::optional<std::string> parse_custom_ident(TokenStream& in, const ValueContext& /*context*/) {
  if (in.peek().type != Token::Type::Ident) return std::nullopt;
  if (is_any_ident(in.peek(), "default inherit initial unset revert revert-layer revert-rule")) {
    return std::nullopt;
  }
  return in.next().text;
}

std::optional<dom::Url> parse_url(TokenStream& in, const ValueContext& context) {
  if (in.peek().type == Token::Type::Url) return resolve_url(in.next().text, context);
  const std::optional<std::string> quoted = parse_function(in, context, "url", parse_url_arguments);
  if (!quoted) return std::nullopt;
  return resolve_url(*quoted, context);
}

std::optional<std::string> parse_element_url(TokenStream& in, const ValueContext& context) {
  const std::optional<dom::Url> url = parse_url(in, context);
  if (!url) return std::nullopt;
  const bool names_own_file = context.base && url->location == *context.base;
  if (url->kind == dom::Url::Kind::Fragment || names_own_file) return url->fragment;
  warn(context, "references to elements in other files are not supported");
  return "";
}

void warn(const ValueContext& context, const std::string& message) {
  if (!context.resources) return;
  context.resources->warnings().add(context.where ? *context.where : SourceLocation{}, message,
                                    WarningKind::Unsupported);
}

}  // namespace askew::css
