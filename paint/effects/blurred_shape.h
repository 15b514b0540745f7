#pragma once

#include "paint/effects/sheet.h"

namespace askew::paint {

enum class Region { Inside, Outside };

// Paints the current source through a region of `shape`, blurred with this standard deviation.
void paint_blurred(const DrawContext& context, const RoundedRect& shape, double sigma,
                   Region region);

// How many pixels to each unit of user space to give a mask that covers `visible` and is to be
// blurred. It is coarse for a wide blur, and changes in steps, so that masks are reused.
double mask_resolution(cairo_t* cairo, double sigma, const Rect& visible);

}  // namespace askew::paint
