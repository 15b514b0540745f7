#pragma once

#include "dom/document.h"
#include "dom/html/interaction.h"

// https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#constraints
namespace askew::dom {

// Whether it is either valid or invalid: a field that is checked for errors, or a group of fields.
bool is_validated(const Element& element);
bool is_invalid(const Element& element, const Interaction& interaction);

bool has_range(const Element& element);
bool is_out_of_range(const Element& element);

}  // namespace askew::dom
