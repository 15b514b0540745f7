#pragma once

#include "css/styled_node.h"
#include "dom/document.h"

namespace askew::browser {

// Warns if Chromium draws something for this element that askew does not.
void audit_element(const css::StyledNode& node, const dom::Document& document, Warnings& warnings);

}  // namespace askew::browser
