#include "dom/html/focus.h"

#include "dom/html/attributes.h"
#include "dom/html/forms.h"
#include "dom/html/links.h"

namespace askew::dom {

bool is_focusable(const Element& element) {
  if (is_disabled(element)) return false;
  return is_control(element) || is_link(element) || element.is_html("summary") ||
         element.has_attribute("tabindex");
}

// https://html.spec.whatwg.org/multipage/interaction.html#sequential-focus-navigation
bool is_tab_stop(const Element& element) {
  return is_focusable(element) && integer_attribute(element, "tabindex").value_or(0) >= 0;
}

const Element* focus_target(const Element& clicked) {
  for (const Element* element = &clicked; element; element = element->parent) {
    if (is_focusable(*element)) return element;
    if (is_control(*element)) break;
  }
  return nullptr;
}

}  // namespace askew::dom
