#include "css/selectors/element_state.h"

#include <algorithm>
#include <utility>

#include "base/text.h"
#include "css/syntax/word_list.h"
#include "dom/document.h"

namespace askew::css {
namespace {

using dom::Element;
using State = ElementState;

constexpr std::pair<std::string_view, State> kStateNames[] = {
    {"hover", State::Hover},
    {"active", State::Active},
    {"focus", State::Focus},
    {"focus-visible", State::FocusVisible},
    {"focus-within", State::FocusWithin},
    {"target", State::Target},
    {"checked", State::Checked},
    {"open", State::Open},
    {"valid", State::Valid},
    {"invalid", State::Invalid},
    {"root", State::Root},
    {"scope", State::Root},
    {"empty", State::Empty},
    {"link", State::Link},
    {"any-link", State::Link},
    {"-webkit-any-link", State::Link},
    {"defined", State::Defined},
    {"enabled", State::Enabled},
    {"disabled", State::Disabled},
    {"required", State::Required},
    {"optional", State::Optional},
    {"read-only", State::ReadOnly},
    {"read-write", State::ReadWrite},
    {"placeholder-shown", State::PlaceholderShown},
    {"default", State::Default},
    {"indeterminate", State::Indeterminate},
    {"in-range", State::InRange},
    {"out-of-range", State::OutOfRange},
    {"-askew-first-content", State::FirstContent},
};

constexpr WordList kStatesNeverReached{
    "visited autofill -webkit-autofill user-valid user-invalid modal popover-open fullscreen "
    "-webkit-full-screen picture-in-picture host past future playing paused"};

bool is_html_among(const Element& element, WordList tags) {
  return element.ns == dom::Namespace::Html && tags.contains(element.tag);
}

bool is_field(const Element& element) { return is_html_among(element, {"input select textarea"}); }

bool is_checkable(const Element& element) {
  return WordList{"checkbox radio"}.contains(input_type(element));
}

bool takes_text(const Element& element) {
  constexpr WordList kOtherTypes{
      "hidden range color checkbox radio file submit image reset button"};
  return element.is_html("textarea") ||
         (element.is_html("input") && !kOtherTypes.contains(input_type(element)));
}

std::string value_of(const Element& element) {
  if (element.is_html("textarea")) return element.text_content();
  return std::string(element.attribute("value").value_or(""));
}

bool can_be_disabled(const Element& element) {
  return is_html_among(element, {"button input select textarea optgroup option fieldset"});
}

bool is_disabled(const Element& element) {
  if (!can_be_disabled(element)) return false;
  if (element.has_attribute("disabled")) return true;
  for (const Element* child = &element; child->parent; child = child->parent) {
    const Element& group = *child->parent;
    if (is_html_among(group, {"fieldset optgroup"}) && group.has_attribute("disabled") &&
        !child->is_html("legend")) {
      return true;
    }
  }
  return false;
}

// The attribute's value on the nearest element that has it.
std::string_view inherited_attribute(const Element& element, std::string_view name,
                                     std::string_view fallback) {
  for (const Element* holder = &element; holder; holder = holder->parent) {
    if (const auto value = holder->attribute(name)) return *value;
  }
  return fallback;
}

bool is_editable(const Element& element) {
  if (takes_text(element)) return !element.has_attribute("readonly") && !is_disabled(element);
  return !equals_ignoring_case(inherited_attribute(element, "contenteditable", "false"), "false");
}

bool is_right_to_left(const Element& element) {
  return equals_ignoring_case(inherited_attribute(element, "dir", "ltr"), "rtl");
}

bool is_link(const Element& element) {
  return (is_html_among(element, {"a area"}) || element.is_svg("a")) && element.href();
}

std::optional<double> number_attribute(const Element& element, std::string_view name) {
  std::string_view text = element.attribute(name).value_or("");
  return take_number(text);
}

bool has_range(const Element& element) {
  const std::string type = input_type(element);
  return type == "range" ||
         (type == "number" && (element.has_attribute("min") || element.has_attribute("max")));
}

bool is_out_of_range(const Element& element) {
  const std::optional<double> value = number_attribute(element, "value");
  if (!value || input_type(element) != "number") return false;
  return *value < number_attribute(element, "min").value_or(*value) ||
         *value > number_attribute(element, "max").value_or(*value);
}

bool is_validated(const Element& element) {
  if (is_html_among(element, {"form fieldset"})) return true;
  return is_field(element) && !is_disabled(element) && !element.has_attribute("readonly") &&
         !WordList{"hidden reset button"}.contains(input_type(element));
}

bool is_first_content(const Element& element) {
  if (!element.parent) return true;
  for (const dom::Child& child : element.parent->children) {
    if (const auto* text = std::get_if<std::string>(&child)) {
      if (!trim(*text).empty()) return false;
    } else if (const Element* sibling = std::get<const Element*>(child);
               !is_html_among(*sibling, {"style script link meta title"})) {
      return sibling == &element;
    }
  }
  return false;
}

}  // namespace

std::optional<ElementState> element_state_named(std::string_view name) {
  for (const auto& [known, state] : kStateNames) {
    if (known == name) return state;
  }
  if (kStatesNeverReached.contains(name)) return State::Never;
  return std::nullopt;
}

std::string input_type(const Element& element) {
  return element.is_html("input") ? ascii_lower(element.attribute("type").value_or("text")) : "";
}

ElementStates::ElementStates(const dom::Document& document, Interaction interaction)
    : document_(&document),
      interaction_(std::move(interaction)),
      hovered_(with_ancestors_and_controls(interaction_.hovered)),
      active_(with_ancestors_and_controls(interaction_.active)) {
  for (const Element* holder = interaction_.focused; holder; holder = holder->parent) {
    holding_focus_.insert(holder);
  }
}

ElementStates::ElementSet ElementStates::with_ancestors_and_controls(const Element* element) const {
  ElementSet elements;
  for (; element; element = element->parent) {
    elements.insert(element);
    if (const Element* control = labeled_control(*document_, *element)) elements.insert(control);
  }
  return elements;
}

bool ElementStates::is_checked(const Element& element) const {
  if (element.is_html("option")) return element.has_attribute("selected");
  return is_checkable(element) && interaction_.is_checked_or_open(element);
}

// Nothing can be typed, so only a missing value, an address or a range can be at fault.
bool ElementStates::is_invalid(const Element& element) const {
  if (!is_field(element)) {
    for (const auto* child = element.first_child_element(); child; child = child->next_sibling) {
      if (is_invalid(*child)) return true;
    }
    return false;
  }
  if (!is_validated(element)) return false;
  if (is_checkable(element)) return element.has_attribute("required") && !is_checked(element);
  if (!takes_text(element)) return false;
  const std::string value = value_of(element);
  if (value.empty()) return element.has_attribute("required");
  if (input_type(element) == "email") return value.find('@') == std::string::npos;
  if (input_type(element) == "url") return value.find(':') == std::string::npos;
  return is_out_of_range(element);
}

bool ElementStates::has(const Element& element, ElementState state) const {
  switch (state) {
    case State::Hover: return hovered_.contains(&element);
    case State::Active: return active_.contains(&element);
    case State::Focus: return interaction_.focused == &element;
    // Focus comes from the pointer, which shows a ring only where one could go on to type.
    case State::FocusVisible: return interaction_.focused == &element && takes_text(element);
    case State::FocusWithin: return holding_focus_.contains(&element);
    case State::Target: return interaction_.target == &element;
    case State::Checked: return is_checked(element);
    case State::Open:
      return element.is_html("details")
                 ? interaction_.is_checked_or_open(element)
                 : element.is_html("dialog") && element.has_attribute("open");
    case State::Valid: return is_validated(element) && !is_invalid(element);
    case State::Invalid: return is_validated(element) && is_invalid(element);
    case State::Never: break;
    case State::Root: return element.parent == nullptr;
    case State::Empty: return element.children.empty();
    case State::Link: return is_link(element);
    case State::Defined:
      return element.ns != dom::Namespace::Html || element.tag.find('-') == std::string::npos;
    case State::Enabled: return can_be_disabled(element) && !is_disabled(element);
    case State::Disabled: return is_disabled(element);
    case State::Required: return is_field(element) && element.has_attribute("required");
    case State::Optional: return is_field(element) && !element.has_attribute("required");
    case State::ReadOnly: return element.ns == dom::Namespace::Html && !is_editable(element);
    case State::ReadWrite: return is_editable(element);
    case State::PlaceholderShown:
      return takes_text(element) && element.has_attribute("placeholder") &&
             value_of(element).empty();
    case State::Default:
      return element.is_html("option") ? element.has_attribute("selected")
                                       : is_checkable(element) && element.has_attribute("checked");
    case State::Indeterminate:
      return element.is_html("progress") && !element.has_attribute("value");
    case State::InRange: return has_range(element) && !is_out_of_range(element);
    case State::OutOfRange: return is_out_of_range(element);
    case State::LeftToRight: return !is_right_to_left(element);
    case State::RightToLeft: return is_right_to_left(element);
    case State::FirstContent: return is_first_content(element);
  }
  return false;
}

}  // namespace askew::css
