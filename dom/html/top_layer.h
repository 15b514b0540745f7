#pragma once

#include "dom/document.h"
#include "dom/html/interaction.h"

// Opening and closing dialogs and popovers. A call that does not apply to the element, or to the
// state that it is in, does nothing.
// https://html.spec.whatwg.org/multipage/popover.html
// https://html.spec.whatwg.org/multipage/interactive-elements.html#the-dialog-element
namespace askew::dom {

bool is_popover(const Element& element);

void show_popover(const Element& popover, const Element* invoker, Interaction& interaction);
void hide_popover(const Element& popover, Interaction& interaction);
void show_modal_dialog(const Element& dialog, Interaction& interaction);
void close_dialog(const Element& dialog, Interaction& interaction);

// Closes what a click on `clicked` dismisses by being outside it. A dialog's own element stands
// for its backdrop if `is_on_backdrop`.
void light_dismiss(const Document& document, const Element& clicked, bool is_on_backdrop,
                   Interaction& interaction);
// What Escape does: it closes the topmost dialog or popover that allows it.
void request_close(Interaction& interaction);

// What the `popovertarget` or `commandfor` of a button names, if anything.
const Element* invoked_element(const Document& document, const Element& button);
// Does what either of those asks.
void run_command(const Document& document, const Element& button, Interaction& interaction);

// Whether it is inside an `inert` element, or outside the topmost modal dialog.
// https://html.spec.whatwg.org/multipage/interaction.html#inert-subtrees
bool is_inert(const Element& element, const Interaction& interaction);

}  // namespace askew::dom
