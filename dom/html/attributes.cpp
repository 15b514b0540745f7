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

std::string keyword_attribute(const Element& element, std::string_view name) {
  return ascii_lower(element.attribute(name).value_or(""));
}

std::optional<double> number_attribute(const Element& element, std::string_view name) {
  std::string_view text = trim(element.attribute(name).value_or(""));
  return take_number(text);
}

std::optional<int> integer_attribute(const Element& element, std::string_view name) {
  const std::optional<double> number = number_attribute(element, name);
  if (!number) return std::nullopt;
  return static_cast<int>(std::clamp<double>(*number, INT_MIN, INT_MAX));
}

std::optional<std::string_view> inherited_attribute(const Element& element, std::string_view name) {
  for (const Element* ancestor = &element; ancestor; ancestor = ancestor->parent) {
    if (const auto value = ancestor->attribute(name)) return value;
  }
  return std::nullopt;
}

}  // namespace askew::dom
