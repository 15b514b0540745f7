#pragma once

#include "dom/document.h"
#include "layout/box.h"

namespace askew::layout {

// Makes the box of an <img> show what Chromium shows for an image that did not load: an icon and
// the alternative text, an outline of the room that was asked for, or nothing.
// https://html.spec.whatwg.org/multipage/rendering.html#images-3
void fill_missing_image(const dom::Document& document, bool has_source, Box& box);

}  // namespace askew::layout
