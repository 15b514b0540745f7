#pragma once

#include "layout/box.h"
#include "layout/layout.h"

namespace askew::layout {

// https://drafts.csswg.org/css-images-3/#default-object-size
inline constexpr Size kDefaultObjectSize{300, 150};

// Applies image-orientation, zoom and object-view-box to a box of embedded content.
void apply_image_properties(const LayoutInput& input, Box& box);

// The part of an image of this size that object-view-box picks. Nothing if it is all to be shown.
// https://drafts.csswg.org/css-images-5/#the-object-view-box
std::optional<Rect> object_view_box(const css::Style& style, const dom::NaturalSize& natural);

// It has a ratio unless it is empty.
dom::NaturalSize natural_size_of(Size size);

}  // namespace askew::layout
