#pragma once

#include "layout/fragment.h"
#include "paint/canvas.h"

namespace askew::paint {

// What stands in for an image that did not load.
void draw_placeholder(cairo_t* cairo, layout::ImageContent::Placeholder placeholder,
                      const Rect& area);

}  // namespace askew::paint
