#pragma once

#include <string>

#include "dom/document.h"

namespace askew::css {

// The parts of the default style sheet that `document` has elements for. Leaving out the rest
// keeps a small page quick to load.
std::string default_sheet_for(const dom::Document& document);

}  // namespace askew::css
