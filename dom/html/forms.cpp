#include "dom/html/forms.h"

#include <algorithm>
#include <charconv>
#include <cmath>

#include "base/text.h"
#include "dom/html/attributes.h"

namespace askew::dom {
namespace {

// In the order of InputType.
constexpr std::string_view kInputTypeNames[] = {
    "text",   "search", "tel",   "url",      "email", "password",
    "number", "date",   "time",  "month",    "week",  "datetime-local",
    "hidden", "range",  "color", "checkbox", "radio", "file",
    "submit", "image",  "reset", "button"};

// https://html.spec.whatwg.org/multipage/forms.html#category-label
bool is_labelable(const Element& element) {
  return is_control(element) || is_html_among(element, {"meter output progress"});
}

const Element* first_labelable_inside(const Element& element) {
  for (const auto* child = element.first_child_element(); child; child = child->next_sibling) {
    if (is_labelable(*child)) return child;
    if (const Element* found = first_labelable_inside(*child)) return found;
  }
  return nullptr;
}

void choose_among_options(const Element& parent, const Element*& chosen) {
  for (const auto* child = parent.first_child_element(); child; child = child->next_sibling) {
    if (child->is_html("optgroup")) choose_among_options(*child, chosen);
    if (!child->is_html("option")) continue;
    if (child->has_attribute("selected") || (!chosen && !is_disabled(*child))) chosen = child;
  }
}

using OptionTest = bool(const Element& option);

bool is_or_holds_option(const Element& element, OptionTest* test) {
  if (!element.is_html("optgroup")) return element.is_html("option") && test(element);
  for (const auto* child = element.first_child_element(); child; child = child->next_sibling) {
    if (is_or_holds_option(*child, test)) return true;
  }
  return false;
}

// Whether an option of the same <select> passes `test`, on the side that `sibling` leads to.
bool has_option_beside(const Element& option, const Element* Element::*sibling, OptionTest* test) {
  for (const Element* from = &option; !from->is_html("select"); from = from->parent) {
    for (const Element* other = from->*sibling; other; other = other->*sibling) {
      if (is_or_holds_option(*other, test)) return true;
    }
  }
  return false;
}

// It agrees with chosen_option(), but looks no further than it must, because a selector asks this
// of every option in the list.
bool is_selected(const Element& option) {
  const auto is_marked = [](const Element& other) { return other.has_attribute("selected"); };
  const auto is_candidate = [](const Element& other) {
    return other.has_attribute("selected") || !is_disabled(other);
  };
  const Element* select = option.parent;
  while (select && select->is_html("optgroup")) select = select->parent;
  if (!select || !select->is_html("select") || select->has_attribute("multiple")) {
    return is_marked(option);
  }
  const bool is_default = !is_list_box(*select) && is_candidate(option) &&
                          !has_option_beside(option, &Element::previous_sibling, is_candidate);
  return (is_marked(option) || is_default) &&
         !has_option_beside(option, &Element::next_sibling, is_marked);
}

// https://html.spec.whatwg.org/multipage/input.html#range-state-(type=range)
double nearest_step(const Element& slider, double value, double min, double max) {
  if (keyword_attribute(slider, "step") == "any" || max <= min) return value;
  const double written = number_attribute(slider, "step").value_or(1);
  const double step = written > 0 ? written : 1;
  const double base =
      number_attribute(slider, "min").value_or(number_attribute(slider, "value").value_or(0));
  constexpr double kRoundingSlack = 1e-9;
  const double steps = (std::clamp(value, min, max) - base) / step;
  const double nearest = base + std::floor(steps + 0.5 + kRoundingSlack) * step;
  return nearest > max + kRoundingSlack * step ? nearest - step : nearest;
}

}  // namespace

std::optional<InputType> input_type(const Element& element) {
  if (!element.is_html("input")) return std::nullopt;
  const std::string name = ascii_lower(element.attribute("type").value_or(""));
  const auto* found = std::ranges::find(kInputTypeNames, name);
  if (found == std::end(kInputTypeNames)) return InputType::Text;
  return static_cast<InputType>(found - kInputTypeNames);
}

bool is_control(const Element& element) {
  return element.is_html("button") ||
         (is_field(element) && input_type(element) != InputType::Hidden);
}

bool is_field(const Element& element) { return is_html_among(element, {"input select textarea"}); }

bool is_button(const Element& element) {
  return element.is_html("button") || input_type(element) >= InputType::Submit;
}

bool is_checkable(const Element& element) {
  const std::optional<InputType> type = input_type(element);
  return type == InputType::Checkbox || type == InputType::Radio;
}

bool takes_text(const Element& element) {
  const std::optional<InputType> type = input_type(element);
  return type ? *type < InputType::Hidden : element.is_html("textarea");
}

bool can_be_disabled(const Element& element) {
  return is_html_among(element, {"button input select textarea optgroup option fieldset"});
}

// https://html.spec.whatwg.org/multipage/semantics-other.html#concept-element-disabled
bool is_disabled(const Element& element) {
  if (!can_be_disabled(element)) return false;
  if (element.has_attribute("disabled")) return true;
  if (is_html_among(element, {"option optgroup"})) {
    return element.parent && element.parent->is_html("optgroup") &&
           element.parent->has_attribute("disabled");
  }
  for (const Element* child = &element; child->parent; child = child->parent) {
    const Element& group = *child->parent;
    if (group.is_html("fieldset") && group.has_attribute("disabled") &&
        !is_first_of_type(*child, "legend")) {
      return true;
    }
  }
  return false;
}

// https://html.spec.whatwg.org/multipage/semantics-other.html#selector-read-write
bool is_editable(const Element& element) {
  if (is_html_among(element, {"input textarea"})) {
    return takes_text(element) && !element.has_attribute("readonly") && !is_disabled(element);
  }
  for (const Element* ancestor = &element; ancestor; ancestor = ancestor->parent) {
    if (!ancestor->has_attribute("contenteditable")) continue;
    const std::string state = keyword_attribute(*ancestor, "contenteditable");
    if (state.empty() || state == "true" || state == "plaintext-only") return true;
    if (state == "false") return false;
  }
  return false;
}

// https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#form-owner
const Element* form_owner(const Document& document, const Element& control) {
  const std::optional<std::string_view> id = control.attribute("form");
  if (!id) return closest_ancestor(control, "form");
  const Element* form = document.element_by_id(*id);
  return form && form->is_html("form") ? form : nullptr;
}

bool submits_form(const Document& document, const Element& button) {
  const std::string type = keyword_attribute(button, "type");
  const bool submits = button.is_html("button")
                           ? type != "button" && type != "reset"
                           : button.is_html("input") && (type == "submit" || type == "image");
  return submits && form_owner(document, button);
}

// https://html.spec.whatwg.org/multipage/forms.html#labeled-control
const Element* labeled_control(const Document& document, const Element& label) {
  if (!label.is_html("label")) return nullptr;
  const std::optional<std::string_view> id = label.attribute("for");
  if (!id) return first_labelable_inside(label);
  const Element* control = document.element_by_id(*id);
  return control && is_labelable(*control) ? control : nullptr;
}

std::string value_of(const Element& field) {
  if (field.dirty_value) return *field.dirty_value;
  if (field.is_html("textarea")) return field.text_content();
  return std::string(field.attribute("value").value_or(""));
}

bool is_checked(const Element& element, const Interaction& interaction) {
  if (element.is_html("option")) return is_selected(element);
  return is_checkable(element) && interaction.is_checked_or_open(element);
}

bool shows_placeholder(const Element& element) {
  return element.has_attribute("placeholder") && takes_text(element) && value_of(element).empty();
}

double fraction_of(const Element& element) {
  const bool is_slider = element.is_html("input");
  const double min = element.is_html("progress") ? 0 : number_attribute(element, "min").value_or(0);
  const double max = number_attribute(element, "max").value_or(is_slider ? 100 : 1);
  double value = number_attribute(element, "value").value_or(is_slider ? min / 2 + max / 2 : 0);
  if (is_slider) value = nearest_step(element, value, min, max);
  const double fraction = (value - min) / (max - min);
  return max > min && std::isfinite(fraction) ? std::clamp(fraction, 0.0, 1.0) : 0;
}

// It is black unless it is written #rrggbb.
std::uint32_t color_of(const Element& input) {
  const std::string_view value = input.attribute("value").value_or("");
  std::uint32_t color = 0;
  const char* end = value.data() + value.size();
  const bool is_valid = value.size() == 7 && value[0] == '#' &&
                        std::from_chars(value.data() + 1, end, color, 16).ptr == end;
  return is_valid ? color : 0;
}

bool is_list_box(const Element& select) {
  return select.has_attribute("multiple") || integer_attribute(select, "size") > 1;
}

std::string label_of_option(const Element& option) {
  const std::string text = option.text_content();
  std::string label;
  for (const std::string_view word : split_at_spaces(option.attribute("label").value_or(text))) {
    label.append(label.empty() ? "" : " ").append(word);
  }
  return label;
}

// https://html.spec.whatwg.org/multipage/form-elements.html#selectedness-setting-algorithm
const Element* chosen_option(const Element& select) {
  const Element* chosen = nullptr;
  choose_among_options(select, chosen);
  return chosen;
}

}  // namespace askew::dom
