#include "dom/html/validity.h"

#include <algorithm>
#include <cmath>

#include "base/text.h"
#include "dom/html/attributes.h"
#include "dom/html/date_time.h"
#include "dom/html/forms.h"
#include "dom/html/pattern.h"

namespace askew::dom {
namespace {

bool consists_of(std::string_view text, std::string_view symbols) {
  return !text.empty() && std::ranges::all_of(text, [&](char c) {
    return is_ascii_alphanumeric(c) || symbols.find(c) != std::string_view::npos;
  });
}

// https://html.spec.whatwg.org/multipage/input.html#valid-e-mail-address
bool is_email_address(std::string_view text) {
  const std::size_t at = text.find('@');
  if (at == std::string_view::npos) return false;
  const auto is_label = [](std::string_view label) {
    return (consists_of(label, "-") || !is_ascii(label)) && label.front() != '-' &&
           label.back() != '-';
  };
  return consists_of(text.substr(0, at), ".!#$%&'*+/=?^_`{|}~-") &&
         std::ranges::all_of(split(text.substr(at + 1), '.'), is_label);
}

bool is_absolute_url(std::string_view text) {
  const std::size_t colon = text.find(':');
  if (colon == std::string_view::npos || !is_ascii_letter(text.front())) return false;
  const bool needs_host =
      WordList{"http https ftp ws wss"}.contains(ascii_lower(text.substr(0, colon)));
  return consists_of(text.substr(0, colon), "+-.") &&
         (!needs_host || text.find_first_not_of('/', colon + 1) != std::string_view::npos);
}

std::optional<double> number_value(const Element& input) {
  const std::string value = value_of(input);
  std::string_view rest = value;
  const std::optional<double> number = take_number(rest);
  return rest.empty() ? number : std::nullopt;
}

// https://html.spec.whatwg.org/multipage/input.html#the-step-attribute
bool is_between_steps(const Element& input, double value) {
  constexpr double kStepTolerance = 1e-7;  // Tenths are not exact in binary.
  if (keyword_attribute(input, "step") == "any") return false;
  const double step = number_attribute(input, "step").value_or(1);
  const double base =
      number_attribute(input, "min").value_or(number_attribute(input, "value").value_or(0));
  const double steps = (value - base) / (step > 0 ? step : 1);
  return std::abs(steps - std::round(steps)) > kStepTolerance;
}

bool is_faulty_text(const Element& input, InputType type, std::string_view value) {
  const bool is_address = type == InputType::Email || type == InputType::Url;
  const std::vector<std::string_view> items =
      type == InputType::Email && input.has_attribute("multiple")
          ? split(value, ',')
          : std::vector{is_address ? trim(value) : value};
  const std::optional<std::string_view> pattern = input.attribute("pattern");
  return std::ranges::any_of(items, [&](std::string_view item) {
    return (type == InputType::Email && !is_email_address(item)) ||
           (type == InputType::Url && !is_absolute_url(item)) ||
           (pattern && pattern_rejects(*pattern, item));
  });
}

// Lengths are checked only once the user has typed.
bool has_wrong_length(const Element& field) {
  if (!field.dirty_value || field.dirty_value->empty()) return false;
  int length = 0;
  for (std::size_t i = 0; i < field.dirty_value->size();) {
    length += next_code_point(*field.dirty_value, i) > 0xFFFF ? 2 : 1;
  }
  const int most = integer_attribute(field, "maxlength").value_or(-1);
  return length < integer_attribute(field, "minlength") || (most >= 0 && length > most);
}

// https://html.spec.whatwg.org/multipage/form-elements.html#placeholder-label-option
bool lacks_selection(const Element& select) {
  const Element* option = chosen_option(select);
  if (!option) return true;
  if (is_list_box(select)) return !option->has_attribute("selected");
  const std::string label = label_of_option(*option);
  return option == select.first_child_element() &&
         option->attribute("value").value_or(label).empty();
}

}  // namespace

bool is_validated(const Element& element) {
  if (is_html_among(element, {"form fieldset"})) return true;
  if (is_disabled(element)) return false;
  if (element.is_html("button")) {
    return !WordList{"button reset"}.contains(keyword_attribute(element, "type"));
  }
  const std::optional<InputType> type = input_type(element);
  return is_field(element) && !element.has_attribute("readonly") && type != InputType::Hidden &&
         type != InputType::Image && type != InputType::Reset && type != InputType::Button;
}

bool Validator::is_invalid(const Element& element, const Interaction& interaction) {
  if (const auto known = answers_.find(&element); known != answers_.end()) return known->second;
  bool answer =
      is_field(element) && is_validated(element) && is_invalid_field(element, interaction);
  for (const auto* child = element.first_child_element(); child && !answer;
       child = child->next_sibling) {
    answer = is_invalid(*child, interaction);
  }
  return answers_[&element] = answer;
}

bool Validator::is_invalid_field(const Element& field, const Interaction& interaction) {
  const bool is_required = field.has_attribute("required");
  if (field.is_html("select")) return is_required && lacks_selection(field);
  const std::optional<InputType> type = input_type(field);
  if (type == InputType::File) return is_required;
  if (type == InputType::Checkbox) return is_required && !is_checked(field, interaction);
  if (type == InputType::Radio) {
    return (is_required || radio_groups(interaction).required.contains(group_of(field))) &&
           is_in_unchecked_group(field, interaction);
  }
  if (!takes_text(field)) return false;

  const std::string value = value_of(field);
  if (value.empty()) return is_required;
  if (type == InputType::Number) {
    const std::optional<double> number = number_value(field);
    return number ? is_out_of_range(field) || is_between_steps(field, *number) : is_required;
  }
  if (type && is_date_or_time(*type)) {
    return parse_date_time(*type, value) ? is_out_of_range(field) : is_required;
  }
  return has_wrong_length(field) || (type && is_faulty_text(field, *type, value));
}

bool Validator::is_in_unchecked_group(const Element& radio, const Interaction& interaction) {
  return !is_checked(radio, interaction) &&
         !radio_groups(interaction).checked.contains(group_of(radio));
}

Validator::RadioGroup Validator::group_of(const Element& radio) const {
  return {form_owner(*document_, radio), radio.attribute("name").value_or("")};
}

// A radio button with no name is in no group.
const Validator::RadioGroups& Validator::radio_groups(const Interaction& interaction) {
  if (radio_groups_) return *radio_groups_;
  RadioGroups& groups = radio_groups_.emplace();
  for (const auto& element : document_->elements) {
    if (input_type(*element) != InputType::Radio) continue;
    const RadioGroup group = group_of(*element);
    if (group.second.empty()) continue;
    if (is_checked(*element, interaction)) groups.checked.insert(group);
    if (element->has_attribute("required")) groups.required.insert(group);
  }
  return groups;
}

bool has_range(const Element& element) {
  const std::optional<InputType> type = input_type(element);
  if (!type || !is_validated(element)) return false;
  const bool has_limit = element.has_attribute("min") || element.has_attribute("max");
  return type == InputType::Range ||
         (has_limit && (type == InputType::Number || is_date_or_time(*type)));
}

bool is_out_of_range(const Element& element) {
  if (!has_range(element)) return false;
  const InputType type = *input_type(element);
  if (type == InputType::Number) {
    const std::optional<double> value = number_value(element);
    return value && (*value < number_attribute(element, "min").value_or(*value) ||
                     *value > number_attribute(element, "max").value_or(*value));
  }
  const std::optional<DateTime> value = parse_date_time(type, value_of(element));
  if (!value) return false;
  const auto min = parse_date_time(type, element.attribute("min").value_or(""));
  const auto max = parse_date_time(type, element.attribute("max").value_or(""));
  const bool is_early = min && *value < *min;
  const bool is_late = max && *value > *max;
  // A range of times may run through midnight.
  return type == InputType::Time && max && min > max ? is_early && is_late : is_early || is_late;
}

}  // namespace askew::dom
