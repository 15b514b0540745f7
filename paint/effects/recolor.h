#pragma once

#include "css/values/color.h"
#include "dom/image.h"
#include "paint/effects/pixels.h"

// What the filter functions and the filter primitives share for work on single pixels.
namespace askew::paint {

inline std::uint32_t premultiplied_pixel(const css::Color& color) {
  const float alpha = color.alpha * 255;
  return make_pixel(round_level(color.red * alpha), round_level(color.green * alpha),
                    round_level(color.blue * alpha), round_level(alpha));
}

// Replaces each pixel by `change` of it. Pages are mostly runs of one colour, which cost one call.
template <typename Change>
void map_pixels(dom::Bitmap& bitmap, const Change& change) {
  std::uint32_t last = 0;
  std::uint32_t result = change(last);
  for (std::uint32_t& pixel : bitmap.pixels) {
    if (pixel != last) {
      last = pixel;
      result = change(pixel);
    }
    pixel = result;
  }
}

}  // namespace askew::paint
