#include "css/interaction.h"

#include <algorithm>

#include "base/text.h"
#include "css/syntax/word_list.h"
#include "dom/document.h"

namespace askew::css {
namespace {

bool is_labelable(const dom::Element& element) {
  if (element.is_html("input")) {
    return !equals_ignoring_case(element.attribute("type").value_or(""), "hidden");
  }
  return element.ns == dom::Namespace::Html &&
         WordList{"button meter output progress select textarea"}.contains(element.tag);
}

const dom::Element* first_labelable_inside(const dom::Element& element) {
  for (const auto* child = element.first_child_element(); child; child = child->next_sibling) {
    if (is_labelable(*child)) return child;
    if (const dom::Element* found = first_labelable_inside(*child)) return found;
  }
  return nullptr;
}

}  // namespace

bool Interaction::is_checked_or_open(const dom::Element& element) const {
  const bool is_toggled = std::ranges::find(toggled, &element) != toggled.end();
  if (element.is_html("input")) return element.has_attribute("checked") != is_toggled;
  return element.is_html("details") && element.has_attribute("open") != is_toggled;
}

// https://html.spec.whatwg.org/multipage/forms.html#labeled-control
const dom::Element* labeled_control(const dom::Document& document, const dom::Element& label) {
  if (!label.is_html("label")) return nullptr;
  const std::optional<std::string_view> id = label.attribute("for");
  if (!id) return first_labelable_inside(label);
  const dom::Element* control = document.element_by_id(*id);
  return control && is_labelable(*control) ? control : nullptr;
}

}  // namespace askew::css
