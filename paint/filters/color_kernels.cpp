#include "paint/filters/color_kernels.h"

#include <array>

#include "css/values/linear_rgb.h"
#include "paint/effects/pixels.h"

namespace askew::paint {
namespace {

using dom::Bitmap;
using Levels = std::array<std::uint8_t, 256>;

// Replaces each pixel by `change` of it. Pictures are mostly runs of one colour, which cost one
// call.
template <typename Change>
void change_pixels(Bitmap& bitmap, const Change& change) {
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

Levels levels_of(double (*function)(double)) {
  Levels levels{};
  for (std::size_t i = 0; i < levels.size(); ++i) {
    levels[i] =
        static_cast<std::uint8_t>(std::lround(255 * function(static_cast<double>(i) / 255)));
  }
  return levels;
}

void look_up_colors(Bitmap& bitmap, const Levels& levels) {
  change_pixels(bitmap, [&](std::uint32_t pixel) {
    const std::uint32_t plain = unpremultiplied(pixel);
    return scale_pixel(
        make_pixel(levels[red_of(plain)], levels[green_of(plain)], levels[blue_of(plain)], 255),
        alpha_of(pixel));
  });
}

}  // namespace

void convert_to_linear_rgb(Bitmap& bitmap) {
  static const Levels levels = levels_of(css::srgb_to_linear);
  look_up_colors(bitmap, levels);
}

void convert_to_srgb(Bitmap& bitmap) {
  static const Levels levels = levels_of(css::linear_to_srgb);
  look_up_colors(bitmap, levels);
}

}  // namespace askew::paint
