#pragma once

#include "dom/document.h"

// https://html.spec.whatwg.org/multipage/links.html
namespace askew::dom {

bool is_link(const Element& element);
const Element* enclosing_link(const Element* element);  // It may be the element itself.

// The element that a URL's fragment names, by id or as <a name>.
const Element* fragment_target(const Document& document, std::string_view fragment);

}  // namespace askew::dom
