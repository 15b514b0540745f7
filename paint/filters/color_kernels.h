#pragma once

#include "dom/image.h"

// The primitives that work on each pixel by itself.
namespace askew::paint {

void convert_to_linear_rgb(dom::Bitmap& bitmap);
void convert_to_srgb(dom::Bitmap& bitmap);

}  // namespace askew::paint
