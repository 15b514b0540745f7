#pragma once

#include "css/interaction.h"
#include "dom/document.h"

namespace askew::browser {

// What a click does in a page with no scripts.
// https://html.spec.whatwg.org/multipage/interaction.html#activation
struct Activation {
  css::Interaction interaction;
  const dom::Element* link = nullptr;  // To be followed.
};

Activation activate(const dom::Document& document, const dom::Element& clicked,
                    css::Interaction interaction);

// The element that a URL's fragment names, by id or as <a name>.
const dom::Element* fragment_target(const dom::Document& document, std::string_view fragment);

}  // namespace askew::browser
