#pragma once

#include "layout/text/font.h"
#include "paint/draw_context.h"

namespace askew::paint {

// Fills the glyphs of `run`, whose baseline starts at `origin`, with the current source.
void fill_glyphs(const DrawContext& context, const layout::GlyphRun& run, Point origin);

// Draws the glyphs that have colours of their own, which fill_glyphs() leaves out.
void draw_color_glyphs(const DrawContext& context, const layout::GlyphRun& run, Point origin);

// Adds the outlines of the visible glyphs to the current path. `margin` is how far outside an
// outline the caller will draw.
void add_glyph_outlines(cairo_t* cairo, const layout::GlyphRun& run, Point origin, double margin);

}  // namespace askew::paint
