#pragma once

#include "dom/document.h"

// https://html.spec.whatwg.org/multipage/interaction.html#focus
namespace askew::dom {

bool is_focusable(const Element& element);
bool is_tab_stop(const Element& element);
// What takes the focus when `clicked` is clicked: itself, an ancestor, or nothing.
const Element* focus_target(const Element& clicked);

}  // namespace askew::dom
