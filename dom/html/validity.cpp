#include "dom/html/validity.h"

#include "dom/html/attributes.h"
#include "dom/html/forms.h"

namespace askew::dom {

bool is_validated(const Element& element) {
  if (is_html_among(element, {"form fieldset"})) return true;
  const std::optional<InputType> type = input_type(element);
  return is_field(element) && !is_disabled(element) && !element.has_attribute("readonly") &&
         type != InputType::Hidden && type != InputType::Reset && type != InputType::Button;
}

// Only a missing value, an address and a range are checked.
bool is_invalid(const Element& element, const Interaction& interaction) {
  if (!is_field(element)) {
    for (const auto* child = element.first_child_element(); child; child = child->next_sibling) {
      if (is_invalid(*child, interaction)) return true;
    }
    return false;
  }
  if (!is_validated(element)) return false;
  const bool is_required = element.has_attribute("required");
  if (is_checkable(element)) return is_required && !is_checked(element, interaction);
  if (!takes_text(element)) return false;
  const std::string value = value_of(element);
  if (value.empty()) return is_required;
  if (input_type(element) == InputType::Email) return value.find('@') == std::string::npos;
  if (input_type(element) == InputType::Url) return value.find(':') == std::string::npos;
  return is_out_of_range(element);
}

bool has_range(const Element& element) {
  const std::optional<InputType> type = input_type(element);
  return type == InputType::Range || (type == InputType::Number && (element.has_attribute("min") ||
                                                                    element.has_attribute("max")));
}

bool is_out_of_range(const Element& element) {
  const std::optional<double> value = number_attribute(element, "value");
  if (!value || input_type(element) != InputType::Number) return false;
  return *value < number_attribute(element, "min").value_or(*value) ||
         *value > number_attribute(element, "max").value_or(*value);
}

}  // namespace askew::dom
