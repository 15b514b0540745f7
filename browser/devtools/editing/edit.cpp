#include "browser/devtools/editing/edit.h"

#include <algorithm>

#include "base/error.h"
#include "base/text.h"
#include "css/cascade/declaration_parser.h"
#include "css/values/transform_parse.h"

namespace askew::browser {
namespace {

using TokenType = css::Token::Type;

bool holds_bad_token(css::Tokens tokens) {
  return std::ranges::any_of(tokens, [](const css::Token& token) {
    return token.type == TokenType::Bad || token.type == TokenType::Braces ||
           token.type == TokenType::Semicolon || holds_bad_token(token.contents);
  });
}

bool is_property_name(std::string_view name) {
  return !name.empty() && std::ranges::all_of(name, [](char c) {
    return is_ascii_alphanumeric(c) || c == '-' || c == '_';
  });
}

}  // namespace

EditList combined(EditList edits, const EditList& more) {
  for (const Edit& edit : more) {
    const auto same = std::ranges::find_if(edits, [&](const Edit& earlier) {
      return earlier.target == edit.target && earlier.name == edit.name;
    });
    if (same == edits.end()) {
      edits.push_back(edit);
    } else {
      *same = edit;
    }
  }
  return edits;
}

bool is_self_contained(std::string_view value) {
  // The first would end a <style> element, whatever CSS makes of it.
  if (value.find("</") != std::string_view::npos) return false;
  try {
    std::vector<css::Token> tokens = css::tokenize(std::string(value) + ";");
    if (tokens.empty() || tokens.back().type != TokenType::Semicolon) return false;
    tokens.pop_back();
    return !holds_bad_token(tokens);
  } catch (const Error&) {
    return false;  // It is nested past the limit.
  }
}

std::optional<std::string> find_declaration_fault(std::string_view name, std::string_view value) {
  const std::string quoted_name = "`" + std::string(name) + "`";
  if (!is_property_name(name)) return "Write a property, a colon and a value.";
  if (trim(value).empty()) return quoted_name + " needs a value.";
  if (!is_self_contained(value)) {
    return "A bracket or a quote is unmatched, or there is a stray `;`.";
  }

  const std::vector<css::Token> tokens = css::tokenize(value);
  const css::Tokens written = css::trimmed(tokens);
  const auto declaration = css::DeclarationParser().parse({name, written}, {});
  if (!declaration) return "askew knows no property " + quoted_name + ".";
  if (declaration->valid && declaration->syntax == css::ValueSyntax::Css) return std::nullopt;
  if (declaration->sets(css::PropertyId::transform)) {
    if (const auto fault = css::find_transform_fault(written, {})) {
      return "In `" + fault->function + "`, " + fault->cause + ": " + fault->fix + ".";
    }
  }
  return "`" + std::string(trim(value)) + "` is not a value of " + quoted_name + ".";
}

}  // namespace askew::browser
