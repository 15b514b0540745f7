#pragma once

#include "css/styled_node.h"

// An SVG <use> has a copy of its target as its child. The elements of a copy belong elsewhere in
// the document, or to another file.
namespace askew::css {

// The outermost <use> whose copy `node` is in, if any.
const StyledNode* use_holding(const StyledNode& node);
// Then its element's index means nothing in the page's document.
bool is_from_other_file(const StyledNode& node);

}  // namespace askew::css
