#pragma once

#include <vector>

#include "css/pseudo.h"
#include "dom/document.h"

namespace askew::css {

// The pseudo-elements by which Chromium lets a page style the inside of this control.
std::vector<Pseudo> parts_of_control(const dom::Element& element);

}  // namespace askew::css
