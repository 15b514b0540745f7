#include "browser/viewer/forms/form_input.h"

#include <limits>
#include <utility>

#include "browser/viewer/forms/choices.h"
#include "dom/html/attributes.h"
#include "dom/html/forms.h"

namespace askew::browser {
namespace {

using dom::InputType;

constexpr double kRowsPerNotch = 3;

// A date or a time is shown in parts, which would need an editor of their own.
bool is_text_field(const dom::Element& element) {
  const std::optional<InputType> type = input_type(element);
  return element.is_html("textarea") || (type && *type <= InputType::Number);
}

bool is_drop_down(const dom::Element& element) {
  return element.is_html("select") && !element.has_attribute("multiple") &&
         integer_attribute(element, "size").value_or(1) <= 1;
}

}  // namespace

FieldInput* FormInput::focused_field() {
  const dom::Element* focused = page_.interaction().focused;
  if (!focused || !is_text_field(*focused)) {
    field_.reset();
    return nullptr;
  }
  if (!field_ || &field_->field() != focused || field_->editor().text() != value_of(*focused)) {
    field_.emplace(page_, *focused);
  }
  return &*field_;
}

void FormInput::focus_by_pointer(const dom::Element& control) {
  dom::Interaction interaction = page_.interaction();
  interaction.focused = &control;
  interaction.is_using_pointer = true;
  page_.set_interaction(interaction);
}

bool FormInput::press(const dom::Element* target, Point point, const ButtonPressed& press) {
  last_point_ = point;
  if (has_open_menu()) {
    menu_->press(point);
    return true;
  }
  if (!target || is_disabled(*target)) return false;
  const dom::Element* select =
      target->is_html("option") ? closest_ancestor(*target, "select") : nullptr;
  if (select && !is_disabled(*select)) {
    focus_by_pointer(*select);
    if (select->has_attribute("multiple") && press.modifiers.control) {
      const bool was_selected = target->has_attribute("selected");
      page_.set_attribute(*target, "selected", was_selected ? std::nullopt : std::optional(""));
    } else {
      choose_option(page_, *select, *target);
    }
  } else if (is_drop_down(*target)) {
    focus_by_pointer(*target);
    menu_.emplace(page_, *target);
  } else if (input_type(*target) == InputType::Range) {
    focus_by_pointer(*target);
    dragged_ = target;
    move_slider_to(page_, *target, point);
  } else if (is_text_field(*target)) {
    focus_by_pointer(*target);
    dragged_ = target;
    focused_field()->press(point, press.clicks, press.modifiers.shift);
  } else {
    return false;
  }
  return true;
}

void FormInput::move(Point point) {
  if (std::exchange(last_point_, point) == point) return;
  if (has_open_menu()) menu_->move(point);
  if (!dragged_) return;
  if (input_type(*dragged_) == InputType::Range) {
    move_slider_to(page_, *dragged_, point);
  } else if (FieldInput* field = focused_field()) {
    field->press(point, 1, true);
  }
}

bool FormInput::turn_wheel(const WheelTurned& wheel) {
  if (has_open_menu()) menu_->scroll(wheel.notches.y * kRowsPerNotch);
  return has_open_menu();
}

bool FormInput::press_key(const KeyPressed& key) {
  const bool is_shortcut = key.modifiers.control || key.modifiers.alt;
  if (has_open_menu() && !is_shortcut) {
    menu_->press_key(key);
    return true;
  }
  if (FieldInput* field = focused_field(); field && field->press_key(key)) return true;
  const dom::Element* focused = page_.interaction().focused;
  if (!focused || is_shortcut || is_disabled(*focused)) return false;
  if (is_drop_down(*focused) && (key.key == Key::Enter || key.character == ' ')) {
    menu_.emplace(page_, *focused);
    return true;
  }
  if (input_type(*focused) == InputType::Range && (key.key == Key::Home || key.key == Key::End)) {
    constexpr double kAllSteps = std::numeric_limits<double>::infinity();
    step_value(page_, *focused, key.key == Key::Home ? -kAllSteps : kAllSteps);
    return true;
  }
  return press_arrow(*focused, key.key);
}

bool FormInput::press_arrow(const dom::Element& control, Key key) {
  if (key != Key::Left && key != Key::Right && key != Key::Up && key != Key::Down) return false;
  const int along_list = key == Key::Right || key == Key::Down ? 1 : -1;
  const int along_scale = key == Key::Right || key == Key::Up ? 1 : -1;
  const std::optional<InputType> type = input_type(control);
  if (type == InputType::Radio) {
    step_radio(page_, control, along_list);
  } else if (type == InputType::Range || (type == InputType::Number && is_editable(control))) {
    step_value(page_, control, along_scale);
  } else if (control.is_html("select")) {
    const dom::Element* next =
        option_beside(options_of(page_, control), chosen_option(control), along_list);
    if (next) choose_option(page_, control, *next);
  } else {
    return false;
  }
  return true;
}

void FormInput::draw(Sketch& sketch) {
  if (const FieldInput* field = focused_field()) field->draw(sketch);
  if (has_open_menu()) menu_->draw(sketch);
}

}  // namespace askew::browser
