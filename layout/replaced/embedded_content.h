#pragma once

#include "layout/box.h"
#include "layout/layout.h"

// https://html.spec.whatwg.org/multipage/rendering.html#replaced-elements
namespace askew::layout {

bool is_embedded_content(const dom::Element& element);

// Makes `box` show its element's image, SVG or frame, or the text of an image that is missing.
// False if the element shows its children instead.
bool fill_embedded_content(const LayoutInput& input, Box& box);

}  // namespace askew::layout
