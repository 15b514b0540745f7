#include "css/selectors/element_state.h"

#include <algorithm>
#include <utility>

#include "base/text.h"
#include "base/word_list.h"
#include "dom/document.h"
#include "dom/html/attributes.h"
#include "dom/html/directionality.h"
#include "dom/html/forms.h"
#include "dom/html/links.h"
#include "dom/html/validity.h"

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
    {"modal", State::Modal},
    {"popover-open", State::PopoverOpen},
    {"valid", State::Valid},
    {"invalid", State::Invalid},
    {"user-valid", State::UserValid},
    {"user-invalid", State::UserInvalid},
    {"root", State::Root},
    {"empty", State::Empty},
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
    "autofill -webkit-autofill fullscreen "
    "-webkit-full-screen picture-in-picture host past future playing paused "
    "active-view-transition target-current target-before target-after interest-source "
    "interest-target window-inactive xr-overlay -webkit-drag -webkit-full-page-media "
    "-webkit-full-screen-ancestor"};

// Whether the user has changed the field and left it, or has tried to send its form.
// https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#user-validity
bool has_user_validity(const dom::Document& document, const Element& element,
                       const dom::Interaction& interaction) {
  if (!is_field(element)) return false;
  const Element* form = interaction.submitted_form;
  return (element.dirty_value && interaction.focused != &element) ||
         std::ranges::count(interaction.toggled, &element) > 0 ||
         (form && form_owner(document, element) == form);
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

ElementStates::ElementStates(const dom::Document& document, dom::Interaction interaction)
    : document_(&document),
      interaction_(std::move(interaction)),
      hovered_(with_ancestors_and_controls(interaction_.hovered)),
      active_(with_ancestors_and_controls(interaction_.active)),
      validator_(document) {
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

std::vector<const Element*> ElementStates::hovered_in_only_one(const ElementStates& other) const {
  std::vector<const Element*> elements;
  for (const Element* element : hovered_) {
    if (!other.hovered_.contains(element)) elements.push_back(element);
  }
  for (const Element* element : other.hovered_) {
    if (!hovered_.contains(element)) elements.push_back(element);
  }
  return elements;
}

// https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#default-button
bool ElementStates::is_default_button(const Element& element) const {
  if (!default_buttons_) {
    default_buttons_.emplace();
    ElementSet forms;
    for (const auto& button : document_->elements) {
      if (!submits_form(*document_, *button)) continue;
      const bool is_first = forms.insert(form_owner(*document_, *button)).second;
      if (is_first) default_buttons_->insert(button.get());
    }
  }
  return default_buttons_->contains(&element);
}

bool ElementStates::has(const Element& element, ElementState state) const {
  switch (state) {
    case State::Hover: return hovered_.contains(&element);
    case State::Active: return active_.contains(&element);
    case State::Focus: return interaction_.focused == &element;
    // The pointer shows a ring only where one could go on to type.
    case State::FocusVisible:
      return interaction_.focused == &element &&
             (!interaction_.is_using_pointer || takes_text(element) || is_editable(element));
    case State::FocusWithin: return holding_focus_.contains(&element);
    case State::Target: return interaction_.target == &element;
    case State::Checked: return is_checked(element, interaction_);
    case State::Open: return !element.is_html("input") && interaction_.is_checked_or_open(element);
    case State::Modal:
      return interaction_.is_in_top_layer(element, dom::TopLayerEntry::Kind::ModalDialog);
    case State::PopoverOpen:
      return interaction_.is_in_top_layer(element, dom::TopLayerEntry::Kind::Popover);
    case State::Valid:
      return is_validated(element) && !validator_.is_invalid(element, interaction_);
    case State::Invalid:
      return is_validated(element) && validator_.is_invalid(element, interaction_);
    case State::UserValid:
      return has_user_validity(*document_, element, interaction_) && has(element, State::Valid);
    case State::UserInvalid:
      return has_user_validity(*document_, element, interaction_) && has(element, State::Invalid);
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
    case State::PlaceholderShown: return shows_placeholder(element);
    case State::Default:
      if (element.is_html("option")) return element.has_attribute("selected");
      return is_checkable(element) ? element.has_attribute("checked") : is_default_button(element);
    case State::Indeterminate:
      if (element.is_html("progress")) return !element.has_attribute("value");
      return input_type(element) == dom::InputType::Radio &&
             validator_.is_in_unchecked_group(element, interaction_);
    case State::InRange: return has_range(element) && !is_out_of_range(element);
    case State::OutOfRange: return is_out_of_range(element);
    case State::LeftToRight: return !is_right_to_left(element);
    case State::RightToLeft: return is_right_to_left(element);
    case State::FirstContent: return is_first_content(element);
  }
  return false;
}

}  // namespace askew::css
