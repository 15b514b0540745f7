#pragma once

#include "paint/boxes/snapped_box.h"

namespace askew::paint {

// Whether there is one that loaded, and so replaces the border's styles.
bool has_border_image(const css::Style& style);

void draw_border_image(const DrawContext& context, const SnappedBox& box);
// The same for any image that has loaded.
void draw_nine_pieces(const DrawContext& context, const SnappedBox& box,
                      const css::NinePieceImage& given);

}  // namespace askew::paint
