#pragma once

#include "paint/boxes/snapped_box.h"

namespace askew::paint {

bool has_native_look(const layout::ControlContent& control, const css::Style& style);

// A form control as Chromium draws it, in place of its background and border.
void draw_native_look(const DrawContext& context, const SnappedBox& box,
                      const layout::ControlContent& control);
// What goes over the background and border of any box, native or not: the arrow of a menu, the
// colour of a swatch, and the grip that `resize` asks for.
void draw_control_marks(const DrawContext& context, const SnappedBox& box);

}  // namespace askew::paint
