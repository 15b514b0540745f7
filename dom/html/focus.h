#pragma once

#include "dom/document.h"
#include "dom/html/interaction.h"

// https://html.spec.whatwg.org/multipage/interaction.html#focus
namespace askew::dom {

bool is_focusable(const Element& element);
bool is_tab_stop(const Element& element);
// What takes the focus when `clicked` is clicked: itself, an ancestor, or nothing.
const Element* focus_target(const Element& clicked);

// The first element in `root`, or `root` itself, that has `autofocus` and can take the focus.
const Element* autofocus_within(const Element& root, const Interaction& interaction);
// Those of the whole page, in order, whether or not they are shown.
std::vector<const Element*> autofocus_candidates(const Document& document);
// What takes the focus when `dialog` opens.
const Element& dialog_focus(const Element& dialog, const Interaction& interaction);

}  // namespace askew::dom
