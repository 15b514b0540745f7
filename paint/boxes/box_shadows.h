#pragma once

#include "paint/boxes/snapped_box.h"

// https://drafts.csswg.org/css-backgrounds-3/#box-shadow
namespace askew::paint {

void draw_outer_shadows(const DrawContext& context, const SnappedBox& box);
void draw_inset_shadows(const DrawContext& context, const SnappedBox& box);

}  // namespace askew::paint
