#pragma once

#include "paint/boxes/snapped_box.h"

namespace askew::paint {

// A form control as Chromium's light theme draws it, in place of its background and border.
void draw_native_look(const DrawContext& context, const SnappedBox& box,
                      const layout::ControlContent& control);
void draw_menu_arrow(const DrawContext& context, const SnappedBox& box);

}  // namespace askew::paint
