#include "browser/page/activation.h"

#include <algorithm>

#include "base/text.h"

namespace askew::browser {
namespace {

using dom::Element;

bool is_input(const Element& element, std::string_view type) {
  return element.is_html("input") &&
         equals_ignoring_case(element.attribute("type").value_or(""), type);
}

bool is_control(const Element& element) {
  return (element.is_html("input") && !is_input(element, "hidden")) || element.is_html("button") ||
         element.is_html("select") || element.is_html("textarea");
}

bool is_link(const Element& element) {
  return (element.tag == "a" || element.is_html("area")) && element.href();
}

const Element* enclosing(const Element& element, std::string_view tag) {
  const Element* ancestor = element.parent;
  while (ancestor && !ancestor->is_html(tag)) ancestor = ancestor->parent;
  return ancestor;
}

bool is_disabled(const Element& control) {
  const Element* fieldset = enclosing(control, "fieldset");
  return control.has_attribute("disabled") || (fieldset && fieldset->has_attribute("disabled"));
}

const Element* first_control_in(const Element& parent) {
  for (const Element* child = parent.first_child_element(); child; child = child->next_sibling) {
    if (const Element* found = is_control(*child) ? child : first_control_in(*child)) return found;
  }
  return nullptr;
}

const Element* control_of_label(const dom::Document& document, const Element& label) {
  const std::optional<std::string_view> id = label.attribute("for");
  const Element* control = id ? document.element_by_id(*id) : first_control_in(label);
  return control && is_control(*control) ? control : nullptr;
}

void set_state(css::Interaction& interaction, const Element& element, bool on) {
  if (interaction.is_checked_or_open(element) == on) return;
  if (std::erase(interaction.toggled, &element) == 0) interaction.toggled.push_back(&element);
}

// Radios of one name in a form, and <details> of one name, are on one at a time.
void turn_off_rivals(const dom::Document& document, const Element& chosen,
                     css::Interaction& interaction) {
  const std::string_view name = chosen.attribute("name").value_or("");
  if (name.empty()) return;
  for (const auto& element : document.elements) {
    const bool is_rival = chosen.is_html("details")
                              ? element->is_html("details")
                              : is_input(*element, "radio") &&
                                    enclosing(*element, "form") == enclosing(chosen, "form");
    if (is_rival && element.get() != &chosen && element->attribute("name") == name) {
      set_state(interaction, *element, false);
    }
  }
}

void activate_control(const dom::Document& document, const Element& control,
                      css::Interaction& interaction) {
  if (is_disabled(control)) return;
  interaction.focused = &control;
  if (is_input(control, "checkbox")) {
    set_state(interaction, control, !interaction.is_checked_or_open(control));
  } else if (is_input(control, "radio")) {
    set_state(interaction, control, true);
    turn_off_rivals(document, control, interaction);
  }
}

const Element* focus_target(const Element& clicked) {
  for (const Element* element = &clicked; element; element = element->parent) {
    if (is_control(*element)) return is_disabled(*element) ? nullptr : element;
    if (is_link(*element) || element->is_html("summary") || element->has_attribute("tabindex")) {
      return element;
    }
  }
  return nullptr;
}

}  // namespace

Activation activate(const dom::Document& document, const Element& clicked,
                    css::Interaction interaction) {
  interaction.focused = focus_target(clicked);
  for (const Element* element = &clicked; element; element = element->parent) {
    if (is_link(*element)) return {std::move(interaction), element};
    const Element* control = is_control(*element) ? element : nullptr;
    if (element->is_html("label")) control = control_of_label(document, *element);
    if (control) {
      activate_control(document, *control, interaction);
      // A button does nothing of its own, so a link round it is still followed.
      if (!element->is_html("button")) break;
    }
    if (element->is_html("summary") && element->parent && element->parent->is_html("details")) {
      const Element& details = *element->parent;
      const bool opens = !interaction.is_checked_or_open(details);
      set_state(interaction, details, opens);
      if (opens) turn_off_rivals(document, details, interaction);
      break;
    }
  }
  return {std::move(interaction)};
}

const Element* fragment_target(const dom::Document& document, std::string_view fragment) {
  if (fragment.empty()) return nullptr;
  if (const Element* element = document.element_by_id(fragment)) return element;
  const auto anchor =
      std::find_if(document.elements.begin(), document.elements.end(), [&](const auto& element) {
        return element->is_html("a") && element->attribute("name") == fragment;
      });
  return anchor == document.elements.end() ? nullptr : anchor->get();
}

}  // namespace askew::browser
