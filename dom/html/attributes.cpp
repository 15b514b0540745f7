#include "dom/html/attributes.h"

#include <algorithm>
#include <climits>

#include "base/text.h"

namespace askew::dom {

bool is_html_among(const Element& element, WordList tags) {
  return element.ns == Namespace::Html && tags.contains(element.tag);
}

const Element* closest_ancestor(const Element& element, std::string_view html_tag) {
  const Element* ancestor = element.parent;
  while (ancestor && !ancestor->is_html(html_tag)) ancestor = ancestor->parent;
  return ancestor;
}

bool is_inclusive_ancestor(const Element& ancestor, const Element& element) {
  const Element* inner = &element;
  while (inner && inner != &ancestor) inner = inner->parent;
  return inner != nullptr;
}

bool is_first_of_type(const Element& element, std::string_view html_tag) {
  if (!element.is_html(html_tag)) return false;
  for (const auto* before = element.previous_sibling; before; before = before->previous_sibling) {
    if (before->is_html(html_tag)) return false;
  }
  return true;
}

// https://html.spec.whatwg.org/multipage/interactive-elements.html#summary-for-its-parent-details
bool is_details_summary(const Element& element) {
  return element.parent && element.parent->is_html("details") &&
         is_first_of_type(element, "summary");
}

std::string keyword_attribute(const Element& element, std::string_view name) {
  return ascii_lower(element.attribute(name).value_or(""));
}

std::optional<std::string_view> language_attribute(const Element& element, Syntax syntax) {
  // The HTML parser puts `xml:lang` in the XML namespace only on foreign elements.
  if (syntax == Syntax::Xml || element.ns != Namespace::Html) {
    if (const auto language = element.attribute("xml:lang")) return language;
  }
  return element.attribute("lang");
}

std::optional<double> number_attribute(const Element& element, std::string_view name) {
  std::string_view text = trim(element.attribute(name).value_or(""));
  return take_number(text);
}

// https://html.spec.whatwg.org/multipage/common-microsyntaxes.html#rules-for-parsing-integers
std::optional<int> integer_attribute(const Element& element, std::string_view name) {
  std::string_view text = trim(element.attribute(name).value_or(""));
  text = text.substr(0, text.find_first_not_of("+-0123456789"));
  const std::optional<double> number = take_number(text);
  if (!number) return std::nullopt;
  return static_cast<int>(std::clamp<double>(*number, INT_MIN, INT_MAX));
}

}  // namespace askew::dom
