#include "paint/filters/color_kernels.h"

#include <array>

#include "css/values/linear_rgb.h"
#include "paint/effects/recolor.h"
#include "paint/filters/channels.h"
#include "paint/filters/filter_kernel.h"

namespace askew::paint {
namespace {

using dom::Bitmap;
using Levels = std::array<std::uint8_t, 256>;

// For each alpha, what `function` makes of each premultiplied level.
std::vector<Levels> levels_of(double (*function)(double)) {
  Levels opaque{};
  for (std::size_t i = 0; i < opaque.size(); ++i) {
    opaque[i] =
        static_cast<std::uint8_t>(std::lround(255 * function(static_cast<double>(i) / 255)));
  }
  std::vector<Levels> tables(opaque.size());
  for (std::uint32_t alpha = 0; alpha < tables.size(); ++alpha) {
    for (std::uint32_t level = 0; level <= alpha; ++level) {
      const std::uint32_t plain = blue_of(unpremultiplied(make_pixel(0, 0, level, alpha)));
      tables[alpha][level] = static_cast<std::uint8_t>(scale_pixel(opaque[plain], alpha));
    }
    // Rounding can leave a level above its alpha.
    std::fill(tables[alpha].begin() + alpha, tables[alpha].end(), static_cast<std::uint8_t>(alpha));
  }
  return tables;
}

void look_up_colors(Bitmap& bitmap, const std::vector<Levels>& tables) {
  map_pixels(bitmap, [&](std::uint32_t pixel) {
    const Levels& levels = tables[alpha_of(pixel)];
    return make_pixel(levels[red_of(pixel)], levels[green_of(pixel)], levels[blue_of(pixel)],
                      alpha_of(pixel));
  });
}

}  // namespace

void convert_to_linear_rgb(Bitmap& bitmap) {
  static const std::vector<Levels> levels = levels_of(css::srgb_to_linear);
  look_up_colors(bitmap, levels);
}

void convert_to_srgb(Bitmap& bitmap) {
  static const std::vector<Levels> levels = levels_of(css::linear_to_srgb);
  look_up_colors(bitmap, levels);
}

css::Color in_linear_rgb(const css::Color& color) {
  const auto convert = [](float level) { return static_cast<float>(css::srgb_to_linear(level)); };
  return {convert(color.red), convert(color.green), convert(color.blue), color.alpha};
}

void tint(Bitmap& bitmap, const css::Color& color) {
  const std::uint32_t ink = premultiplied_pixel(color);
  map_pixels(bitmap, [ink](std::uint32_t pixel) { return scale_pixel(ink, alpha_of(pixel)); });
}

// https://drafts.fxtf.org/filter-effects-1/#feColorMatrixElement
void apply_color_matrix(Bitmap& bitmap, const layout::primitive::ColorMatrix& matrix) {
  std::array<float, 20> rows{};
  std::ranges::transform(matrix.values, rows.begin(), finite_float);
  mix_colors(bitmap.pixels, rows);
}

// https://drafts.fxtf.org/filter-effects-1/#feComponentTransferElement
void transfer_components(Bitmap& bitmap, const layout::primitive::ComponentTransfer& transfer) {
  const auto& tables = transfer.tables;
  map_pixels(bitmap, [&](std::uint32_t pixel) {
    const std::uint32_t plain = unpremultiplied(pixel);
    return scale_pixel(make_pixel(tables[0][red_of(plain)], tables[1][green_of(plain)],
                                  tables[2][blue_of(plain)], 255),
                       tables[3][alpha_of(pixel)]);
  });
}

// https://drafts.fxtf.org/filter-effects-1/#feCompositeElement
void combine_arithmetically(Bitmap& below, const Bitmap& above, const std::array<double, 4>& k) {
  mix_pictures(
      below.pixels, above.pixels.data(),
      {finite_float(k[0] / 255), finite_float(k[1]), finite_float(k[2]), finite_float(k[3] * 255)});
}

}  // namespace askew::paint
