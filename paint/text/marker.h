#pragma once

#include "paint/draw_context.h"

namespace askew::paint {

// A bullet or a disclosure triangle that fills `rect`.
void draw_marker(const DrawContext& context, css::MarkerShape shape, const Rect& rect,
                 const css::Color& color);

}  // namespace askew::paint
