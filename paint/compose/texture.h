#pragma once

#include "paint/compose/tiles.h"
#include "paint/draw_context.h"

namespace askew::paint {

struct Texture : Cacheable {
  explicit Texture(Bitmap pixels);
  std::size_t bytes() const override { return bitmap.pixels.size() * sizeof(std::uint32_t); }

  Bitmap bitmap;
  Rect plain;  // See Sampling::plain.
};

// Each pixel is the mean of two. The side that is halved must be even.
Bitmap halved_width(const Bitmap& bitmap);
Bitmap halved_height(const Bitmap& bitmap);

// The pixels of one tile of a Plane node, from the cache if they are there.
std::shared_ptr<const Texture> texture_of(const DrawContext& context,
                                          const transforms::SceneNode& plane,
                                          const TileImage& image);

}  // namespace askew::paint
