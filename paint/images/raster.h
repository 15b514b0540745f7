#pragma once

#include <optional>

#include "paint/draw_context.h"
#include "paint/effects/pixels.h"

namespace askew::paint {

// Pixels, with a name under which what is derived from them can be cached.
struct Raster {
  std::shared_ptr<const Bitmap> bitmap;
  std::uint64_t key = 0;

  // The pixels must outlive the result.
  static Raster borrowing(const Bitmap& pixels, std::uint64_t key);
  static Raster of(const dom::Image& image);

  bool empty() const { return bitmap->pixels.empty(); }
  Raster cropped(const DrawContext& context, const PixelArea& area) const;
  // Halved along each axis for as long as it stays at least as large as `pixels`, so that bilinear
  // sampling at that size misses none of it.
  Raster reduced_for(const DrawContext& context, Size pixels) const;
  // The colour, if there is only one.
  std::optional<css::Color> flat_color(const DrawContext& context) const;
};

}  // namespace askew::paint
