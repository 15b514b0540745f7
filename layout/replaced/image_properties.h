#pragma once

#include "layout/box.h"
#include "layout/layout.h"

namespace askew::layout {

// Applies image-orientation, zoom and object-view-box to a box of embedded content.
void apply_image_properties(const LayoutInput& input, Box& box);

// The part of an image of this size that object-view-box picks. Nothing if it is all to be shown.
// https://drafts.csswg.org/css-images-5/#the-object-view-box
std::optional<Rect> object_view_box(const css::Style& style, const dom::NaturalSize& natural);

dom::NaturalSize natural_size_of(Size size);

}  // namespace askew::layout
