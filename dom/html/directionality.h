#pragma once

#include "dom/document.h"

// https://html.spec.whatwg.org/multipage/dom.html#the-directionality
namespace askew::dom {

// Whether the element takes its direction from its text: by dir=auto, or as a <bdi>.
bool has_automatic_direction(const Element& element);

bool is_right_to_left(const Element& element);

}  // namespace askew::dom
