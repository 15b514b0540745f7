#include "css/cascade/element_facts.h"

#include "base/text.h"
#include "css/cascade/custom_properties.h"
#include "css/cascade/variables.h"
#include "css/values/units.h"
#include "dom/document.h"

namespace askew::css {
namespace {

constexpr std::string_view kSiblingIndex = "sibling-index()";
constexpr std::string_view kSiblingCount = "sibling-count()";

std::string fact_name(const Token& function) {
  if (function.is_function("attr")) return TokenStream(function.contents).peek().text;
  return ascii_lower(function.text) + "()";
}

int count_siblings(const dom::Element& element) {
  if (!element.parent) return 1;
  const std::vector<dom::Child>& children = element.parent->children;
  for (auto child = children.rbegin(); child != children.rend(); ++child) {
    if (const auto* last = std::get_if<const dom::Element*>(&*child)) return (*last)->position;
  }
  return 1;
}

// As in attr(size type(<length> | auto)).
std::optional<std::vector<Token>> read_as_type(const std::string& text, Tokens syntax,
                                               const ValueContext& context) {
  const std::vector<Token> all = tokenize(text, "an attribute read by attr()");
  const Tokens value = trimmed(all);
  const std::string alternatives = serialize(syntax);
  const std::vector<std::string_view> types = split(alternatives, '|');
  RegisteredProperty type;
  type.syntax.assign(types.begin(), types.end());
  if (!holds_variables(value) && !type.compute(value, context)) return std::nullopt;
  return std::vector(value.begin(), value.end());
}

// As in attr(size px).
std::optional<std::vector<Token>> read_with_unit(const std::string& text, const Token& unit) {
  std::vector<Token> tokens = tokenize(trim(text), "an attribute read by attr()");
  if (tokens.size() != 1 || tokens.front().type != Token::Type::Number) return std::nullopt;
  if (unit.is_delimiter('%')) {
    tokens.front().type = Token::Type::Percentage;
  } else if (unit_quantity(unit.text, {})) {
    tokens.front().type = Token::Type::Dimension;
    tokens.front().text = unit.text;
  } else if (!unit.is_ident("number")) {
    return std::nullopt;
  }
  return tokens;
}

}  // namespace

bool reads_element(const Token& token) {
  if (token.type != Token::Type::Function) return false;
  if (token.is_function("attr")) return trimmed(token.contents).size() > 1;
  return token.is_function("sibling-index") || token.is_function("sibling-count");
}

void add_fact_names(Tokens value, ElementFacts& facts) {
  for (const Token& token : value) {
    if (reads_element(token)) facts.try_emplace(fact_name(token));
    add_fact_names(token.contents, facts);
  }
}

// https://drafts.csswg.org/css-values-5/#tree-counting
void read_facts(const dom::Element& element, ElementFacts& facts) {
  for (auto& [name, value] : facts) {
    if (name == kSiblingIndex) {
      value = std::to_string(element.position);
    } else if (name == kSiblingCount) {
      value = std::to_string(count_siblings(element));
    } else {
      value = element.attribute(element.ns == dom::Namespace::Html ? ascii_lower(name) : name);
    }
  }
}

// https://drafts.csswg.org/css-values-5/#attr-notation
std::optional<std::vector<Token>> fact_value(const Token& function, const ElementFacts& facts,
                                             const ValueContext& context) {
  const auto found = facts.find(fact_name(function));
  if (found == facts.end() || !found->second) return std::nullopt;
  const std::string& text = *found->second;
  if (!function.is_function("attr")) return tokenize(text);

  TokenStream in(split_at_commas(function.contents).front());
  in.next();
  if (in.at_end() || in.peek().is_ident("raw-string")) {
    return std::vector{Token{.type = Token::Type::String, .text = text}};
  }
  if (in.peek().is_function("type")) return read_as_type(text, in.peek().contents, context);
  return read_with_unit(text, in.peek());
}

}  // namespace askew::css
