#pragma once

#include <string>

#include "dom/document.h"

namespace askew::dom {

// The tree in the format of html5lib's tests. Text is as it is in the page, control characters too.
std::string dump(const Document& document);

}  // namespace askew::dom
