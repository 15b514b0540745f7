#pragma once

#include <array>

#include "paint/draw_context.h"

namespace askew::paint {

// How one side of a border, or an outline, is drawn.
struct Line {
  css::LineStyle style = css::LineStyle::None;
  css::Color color;
  bool operator==(const Line&) const = default;
};

// A border or an outline: lines along the inside of a shape.
struct Ring {
  RoundedRect outer;
  Edges widths;
  std::array<Line, 4> lines;  // In the order of Side.
};

// https://drafts.csswg.org/css-backgrounds-3/#border-style
void draw_ring(const DrawContext& context, const Ring& ring);

// Fills what lies between two shapes with the current source.
void fill_between(cairo_t* cairo, const RoundedRect& outer, const RoundedRect& inner);

// Takes `hole` out of the clip.
void clip_out(cairo_t* cairo, const RoundedRect& hole);

}  // namespace askew::paint
