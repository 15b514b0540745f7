#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "base/word_list.h"
#include "dom/document.h"

// Reading elements and their attributes, as HTML's algorithms do.
namespace askew::dom {

bool is_html_among(const Element& element, WordList tags);
const Element* closest_ancestor(const Element& element, std::string_view html_tag);
bool is_inclusive_ancestor(const Element& ancestor, const Element& element);
// Whether it has this tag, and no earlier sibling has.
bool is_first_of_type(const Element& element, std::string_view html_tag);
// Whether it is the <summary> that opens and closes its parent <details>.
bool is_details_summary(const Element& element);

// The value in lower case. Empty if there is no such attribute.
std::string keyword_attribute(const Element& element, std::string_view name);

// The language that the element itself states.
// https://html.spec.whatwg.org/multipage/dom.html#language
std::optional<std::string_view> language_attribute(const Element& element, Syntax syntax);

// The number at the start of an attribute's value.
std::optional<double> number_attribute(const Element& element, std::string_view name);
std::optional<int> integer_attribute(const Element& element, std::string_view name);

}  // namespace askew::dom
