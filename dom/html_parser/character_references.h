#pragma once

#include <string>
#include <string_view>

// https://html.spec.whatwg.org/multipage/parsing.html#character-reference-state
namespace askew::dom::html_parser {

enum class ReferencePlace { Text, AttributeValue };

// Appends `source` to `text`, with each reference such as "&amp;" replaced by what it stands for.
void append_decoded(std::string& text, std::string_view source, ReferencePlace place);

// What "&name;" stands for. Empty if HTML has no such name.
std::string named_character(std::string_view name);

}  // namespace askew::dom::html_parser
