#pragma once

#include "paint/draw_context.h"
#include "paint/filters/filter_image.h"
#include "paint/filters/placed_node.h"

namespace askew::paint {

// Gives the node's input of this index, once.
using TakeInput = std::function<FilterImage(std::size_t index)>;

// The node's result over `area`, which is within its subregion and not empty.
FilterImage run_primitive(const DrawContext& context, const PlacedNode& placed,
                          const PixelArea& area, const TakeInput& take_input);

FilterImage in_color_space(FilterImage image, bool linear_rgb);

}  // namespace askew::paint
