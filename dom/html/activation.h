#pragma once

#include "dom/document.h"
#include "dom/html/interaction.h"

namespace askew::dom {

// What a click does in a page with no scripts.
// https://html.spec.whatwg.org/multipage/interaction.html#activation
struct Activation {
  Interaction interaction;
  const Element* link = nullptr;  // To be followed.
};

Activation activate(const Document& document, const Element& clicked, Interaction interaction);

// Of the checked radios in a group, only the last stays so.
Interaction initial_interaction(const Document& document);

}  // namespace askew::dom
