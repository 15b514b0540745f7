#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "dom/document.h"
#include "dom/html/interaction.h"

// Form controls: their kinds, values and states.
// https://html.spec.whatwg.org/multipage/forms.html
namespace askew::dom {

// The types before Hidden take text, and those from Submit on are buttons.
enum class InputType : std::uint8_t {
  Text,
  Search,
  Tel,
  Url,
  Email,
  Password,
  Number,
  Date,
  Time,
  Month,
  Week,
  DatetimeLocal,
  Hidden,
  Range,
  Color,
  Checkbox,
  Radio,
  File,
  Submit,
  Image,
  Reset,
  Button
};

// Nothing unless it is an <input>. An unknown type is Text.
std::optional<InputType> input_type(const Element& element);

bool is_control(const Element& element);  // A button, a field or a menu that the user can reach.
bool is_field(const Element& element);    // An <input>, <select> or <textarea>.
bool is_button(const Element& element);   // A <button>, or an <input> that is one.
bool is_checkable(const Element& element);
bool takes_text(const Element& element);

bool can_be_disabled(const Element& element);
// By its own attribute, or by that of a <fieldset> or <optgroup> round it.
bool is_disabled(const Element& element);
bool is_editable(const Element& element);

const Element* form_owner(const Document& document, const Element& control);
// Whether it is a submit button, and has a form.
bool submits_form(const Document& document, const Element& button);

// The control that a <label> stands for, if any.
const Element* labeled_control(const Document& document, const Element& label);

std::string value_of(const Element& field);
bool is_checked(const Element& element, const Interaction& interaction);
bool shows_placeholder(const Element& element);
// How far along a slider, a <progress> or a <meter> is, from 0 to 1.
double fraction_of(const Element& element);
// The value of a colour input as 0xRRGGBB.
std::uint32_t color_of(const Element& input);

bool is_list_box(const Element& select);  // Rather than a drop-down menu.
std::string label_of_option(const Element& option);
// What a drop-down menu shows. Null if it has no option that it could.
const Element* chosen_option(const Element& select);

}  // namespace askew::dom
