#pragma once

#include "paint/canvas.h"
#include "paint/effects/coverage.h"

// Blending in sRGB makes the soft edges of light text too faint. As Chromium does, glyphs make up
// for that by the brightness of their ink, supposing that the ground is its opposite.
namespace askew::paint {

// The brightness of the current source, as one of a few classes that can share their glyphs.
int luminance_class(cairo_t* cairo);

void correct_weight(Coverage& glyph, int luminance_class);

}  // namespace askew::paint
