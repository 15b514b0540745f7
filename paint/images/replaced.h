#pragma once

#include "paint/boxes/snapped_box.h"

namespace askew::paint {

// An image or a frame, in the content box of its element.
void draw_replaced(const DrawContext& context, const SnappedBox& box,
                   const layout::ImageContent& content);

}  // namespace askew::paint
