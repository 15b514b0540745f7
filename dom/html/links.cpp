#include "dom/html/links.h"

#include <algorithm>

namespace askew::dom {

bool is_link(const Element& element) {
  return (element.is_html("a") || element.is_html("area") || element.is_svg("a")) && element.href();
}

const Element* enclosing_link(const Element* element) {
  while (element && !is_link(*element)) element = element->parent;
  return element;
}

const Element* fragment_target(const Document& document, std::string_view fragment) {
  if (fragment.empty()) return nullptr;
  if (const Element* element = document.element_by_id(fragment)) return element;
  const auto anchor =
      std::find_if(document.elements.begin(), document.elements.end(), [&](const auto& element) {
        return element->is_html("a") && element->attribute("name") == fragment;
      });
  return anchor == document.elements.end() ? nullptr : anchor->get();
}

}  // namespace askew::dom
