#include "dom/html/activation.h"

#include <map>
#include <utility>

#include "dom/html/attributes.h"
#include "dom/html/focus.h"
#include "dom/html/forms.h"
#include "dom/html/links.h"
#include "dom/html/top_layer.h"
#include "dom/html/validity.h"

namespace askew::dom {
namespace {

// Radios of one name in a form, and <details> of one name, are on one at a time.
void turn_off_rest_of_group(const Document& document, const Element& chosen,
                            Interaction& interaction) {
  const std::string_view name = chosen.attribute("name").value_or("");
  if (name.empty()) return;
  const auto is_in_group = [&](const Element& other) {
    if (other.attribute("name") != name) return false;
    if (chosen.is_html("details")) return other.is_html("details");
    return input_type(other) == InputType::Radio &&
           form_owner(document, other) == form_owner(document, chosen);
  };
  for (const auto& element : document.elements) {
    if (element.get() != &chosen && is_in_group(*element)) {
      interaction.set_checked_or_open(*element, false);
    }
  }
}

// With no server, it only shows which fields are faulty, and closes a dialog.
void submit_form(const Document& document, const Element& button, Interaction& interaction) {
  const Element& form = *form_owner(document, button);
  const std::string method = button.has_attribute("formmethod")
                                 ? keyword_attribute(button, "formmethod")
                                 : keyword_attribute(form, "method");
  const bool validates =
      !form.has_attribute("novalidate") && !button.has_attribute("formnovalidate");
  interaction.submitted_form = &form;
  if (method != "dialog" || (validates && Validator(document).is_invalid(form, interaction))) {
    return;
  }
  if (const Element* dialog = closest_ancestor(form, "dialog")) close_dialog(*dialog, interaction);
}

void activate_control(const Document& document, const Element& control, Interaction& interaction) {
  if (is_disabled(control)) return;
  interaction.focused = &control;
  if (input_type(control) == InputType::Checkbox) {
    interaction.set_checked_or_open(control, !interaction.is_checked_or_open(control));
  } else if (input_type(control) == InputType::Radio) {
    interaction.set_checked_or_open(control, true);
    turn_off_rest_of_group(document, control, interaction);
  } else if (submits_form(document, control)) {
    submit_form(document, control, interaction);
  } else {
    run_command(document, control, interaction);
  }
}

}  // namespace

// https://html.spec.whatwg.org/multipage/input.html#radio-button-group
Interaction initial_interaction(const Document& document) {
  Interaction interaction;
  std::map<std::pair<const Element*, std::string_view>, const Element*> last_checked;
  for (const auto& element : document.elements) {
    if (input_type(*element) != InputType::Radio || !element->has_attribute("checked")) continue;
    const std::string_view name = element->attribute("name").value_or("");
    if (name.empty()) continue;
    const Element* earlier =
        std::exchange(last_checked[{form_owner(document, *element), name}], element.get());
    if (earlier) interaction.toggled.push_back(earlier);
  }
  return interaction;
}

Activation activate(const Document& document, const Element& clicked, Interaction interaction) {
  const bool was_inert = is_inert(clicked, interaction);
  light_dismiss(document, clicked, false, interaction);
  if (was_inert) return {std::move(interaction)};
  interaction.focused = focus_target(clicked);
  for (const Element* element = &clicked; element; element = element->parent) {
    if (is_link(*element)) return {std::move(interaction), element};
    const Element* control = is_control(*element) ? element : nullptr;
    if (element->is_html("label")) control = labeled_control(document, *element);
    if (control && is_control(*control)) {
      activate_control(document, *control, interaction);
      // A link round a button is still followed.
      if (!element->is_html("button")) break;
    }
    if (is_details_summary(*element)) {
      const Element& details = *element->parent;
      const bool opens = !interaction.is_checked_or_open(details);
      interaction.set_checked_or_open(details, opens);
      if (opens) turn_off_rest_of_group(document, details, interaction);
      break;
    }
  }
  return {std::move(interaction)};
}

}  // namespace askew::dom
