#pragma once

#include "layout/box.h"

// https://drafts.csswg.org/css-position-4/#top-styling
namespace askew::layout {

// False if it or an ancestor is `display: none`.
bool is_rendered(const css::StyledNode& node);

// The box of a dialog, a popover or a backdrop, as a child of the viewport. It has no children yet.
Box top_layer_box(const css::StyledNode& node);

}  // namespace askew::layout
