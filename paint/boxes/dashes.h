#pragma once

#include "paint/canvas.h"

// Dashed and dotted lines, spaced as Chromium spaces them. `style` is one of those two.
namespace askew::paint {

enum class Axis { Horizontal, Vertical };

constexpr Axis axis_along(Side side) {
  return side == Side::Top || side == Side::Bottom ? Axis::Horizontal : Axis::Vertical;
}

// Adds to the path the visible dashes of a line that runs the length of `rect`, and is as thick.
// It starts and ends with a whole dash.
void add_dashes(cairo_t* cairo, const Rect& rect, Axis axis, css::LineStyle style);

// Strokes the dashes of a line of this `thickness` round `shape`. Dashes that are not round dots
// are cut `stroke_width` wide, for the caller to clip.
void stroke_dashes(cairo_t* cairo, const RoundedRect& shape, css::LineStyle style, double thickness,
                   double stroke_width);

}  // namespace askew::paint
