#include "paint/filters/color_kernels.h"

#include <array>

#include "css/values/linear_rgb.h"
#include "paint/filters/channels.h"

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

css::Color in_linear_rgb(const css::Color& color) {
  const auto convert = [](float level) { return static_cast<float>(css::srgb_to_linear(level)); };
  return {convert(color.red), convert(color.green), convert(color.blue), color.alpha};
}

std::uint32_t premultiplied_pixel(const css::Color& color) {
  const float alpha = color.alpha * 255;
  return make_pixel(round_level(color.red * alpha), round_level(color.green * alpha),
                    round_level(color.blue * alpha), round_level(alpha));
}

void tint(Bitmap& bitmap, const css::Color& color) {
  const std::uint32_t ink = premultiplied_pixel(color);
  for (std::uint32_t& pixel : bitmap.pixels) pixel = scale_pixel(ink, alpha_of(pixel));
}

// https://drafts.fxtf.org/filter-effects-1/#feColorMatrixElement
void apply_color_matrix(Bitmap& bitmap, const layout::primitive::ColorMatrix& matrix) {
  std::array<Channels, 5> columns{};
  for (std::size_t i = 0; i < matrix.values.size(); ++i) {
    columns[i % 5].levels[i / 5] = finite_float(matrix.values[i]);
  }
  change_pixels(bitmap, [&](std::uint32_t pixel) {
    const Channels in = Channels::of(pixel);
    const Channels colors =
        columns[0] * in.levels[0] + columns[1] * in.levels[1] + columns[2] * in.levels[2];
    const float unpremultiply = in.alpha() > 0 ? 255 / in.alpha() : 0;
    return (colors * unpremultiply + columns[3] * in.alpha() + columns[4] * 255)
        .premultiplied_pixel();
  });
}

// https://drafts.fxtf.org/filter-effects-1/#feComponentTransferElement
void transfer_components(Bitmap& bitmap, const layout::primitive::ComponentTransfer& transfer) {
  const auto& tables = transfer.tables;
  change_pixels(bitmap, [&](std::uint32_t pixel) {
    const std::uint32_t plain = unpremultiplied(pixel);
    return scale_pixel(make_pixel(tables[0][red_of(plain)], tables[1][green_of(plain)],
                                  tables[2][blue_of(plain)], 255),
                       tables[3][alpha_of(pixel)]);
  });
}

// https://drafts.fxtf.org/filter-effects-1/#feCompositeElement
void combine_arithmetically(Bitmap& below, const Bitmap& above, const std::array<double, 4>& k) {
  const float both = finite_float(k[0] / 255);
  const float first = finite_float(k[1]);
  const float second = finite_float(k[2]);
  const Channels constant = Channels::all(finite_float(k[3] * 255));
  for (std::size_t i = 0; i < below.pixels.size(); ++i) {
    const Channels a = Channels::of(above.pixels[i]);
    const Channels b = Channels::of(below.pixels[i]);
    below.pixels[i] = (a * b * both + a * first + b * second + constant).pixel();
  }
}

}  // namespace askew::paint
