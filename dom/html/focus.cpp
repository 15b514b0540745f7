#include "dom/html/focus.h"

#include "dom/html/attributes.h"
#include "dom/html/forms.h"
#include "dom/html/links.h"

namespace askew::dom {
namespace {

bool hides_itself(const Element& element, const Interaction& interaction) {
  if (element.has_attribute("hidden") || element.has_attribute("inert")) return true;
  if (interaction.top_layer_entry(element)) return false;
  if (element.is_html("dialog")) return !interaction.is_checked_or_open(element);
  const Element* parent = element.parent;
  const bool is_folded = parent && parent->is_html("details") && !is_details_summary(element) &&
                         !interaction.is_checked_or_open(*parent);
  return is_folded || element.has_attribute("popover");
}

bool asks_for_focus(const Element& element) {
  return element.has_attribute("autofocus") && is_focusable(element);
}

// It leaves out what HTML itself hides.
template <typename Test>
const Element* first_shown_within(const Element& root, const Interaction& interaction, Test test) {
  if (test(root)) return &root;
  for (const auto* child = root.first_child_element(); child; child = child->next_sibling) {
    if (hides_itself(*child, interaction)) continue;
    if (const Element* found = first_shown_within(*child, interaction, test)) return found;
  }
  return nullptr;
}

}  // namespace

bool is_focusable(const Element& element) {
  if (is_disabled(element)) return false;
  return is_control(element) || is_link(element) || is_details_summary(element) ||
         element.is_html("dialog") || element.has_attribute("tabindex") ||
         (element.has_attribute("contenteditable") && is_editable(element));
}

// https://html.spec.whatwg.org/multipage/interaction.html#sequential-focus-navigation
bool is_tab_stop(const Element& element) {
  const int by_default = element.is_html("dialog") ? -1 : 0;
  return is_focusable(element) && integer_attribute(element, "tabindex").value_or(by_default) >= 0;
}

const Element* focus_target(const Element& clicked) {
  for (const Element* element = &clicked; element; element = element->parent) {
    if (is_focusable(*element)) return element;
    if (is_control(*element)) break;
  }
  return nullptr;
}

// https://html.spec.whatwg.org/multipage/interaction.html#the-autofocus-attribute
const Element* autofocus_within(const Element& root, const Interaction& interaction) {
  return first_shown_within(root, interaction, asks_for_focus);
}

std::vector<const Element*> autofocus_candidates(const Document& document) {
  std::vector<const Element*> candidates;
  for (const auto& element : document.elements) {
    if (asks_for_focus(*element)) candidates.push_back(element.get());
  }
  return candidates;
}

// https://html.spec.whatwg.org/multipage/interactive-elements.html#dialog-focusing-steps
const Element& dialog_focus(const Element& dialog, const Interaction& interaction) {
  const Element* control = autofocus_within(dialog, interaction);
  if (!control) control = first_shown_within(dialog, interaction, is_tab_stop);
  return control ? *control : dialog;
}

}  // namespace askew::dom
