#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "css/syntax/token.h"
#include "css/values/value_context.h"

namespace askew::dom {
struct Element;
}

// What attr(), sibling-index() and sibling-count() read from an element. The facts are gathered
// when it is matched, so that elements which agree in them still share a Style.
namespace askew::css {

// By the attribute's name, or by the function's with its parentheses. Nothing for what is absent.
using ElementFacts = std::map<std::string, std::optional<std::string>, std::less<>>;

// Whether `token` is one of those functions. A bare attr(name) is not: `content` reads that itself.
bool reads_element(const Token& token);
// Adds the name of each fact that `value` reads, at any depth.
void add_fact_names(Tokens value, ElementFacts& facts);
void read_facts(const dom::Element& element, ElementFacts& facts);

// What such a function stands for. Nothing if it must fall back on its default.
std::optional<std::vector<Token>> fact_value(const Token& function, const ElementFacts& facts,
                                             const ValueContext& context);

}  // namespace askew::css
