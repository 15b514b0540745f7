#include "paint/compose/texture.h"

#include <cmath>

#include "base/hash.h"
#include "paint/compose/offscreen.h"
#include "paint/compose/plain_area.h"

namespace askew::paint {
namespace {

// Of each byte, rounding up.
std::uint32_t average(std::uint32_t a, std::uint32_t b) {
  return (a | b) - (((a ^ b) & 0xFEFEFEFE) >> 1);
}

Bitmap draw_tile(const DrawContext& context, const transforms::SceneNode& plane,
                 const TileImage& image) {
  const Rect& texels = image.texels;
  const Matrix to_texels =
      Matrix::translation(-texels.origin()) * Matrix::scaling(image.scale, image.scale);
  Offscreen tile(context, static_cast<int>(std::lround(texels.width)),
                 static_cast<int>(std::lround(texels.height)), to_texels);
  // So that a non-scaling stroke is as wide in every tile as it would be with no perspective.
  const double to_device = context.device_scale / image.scale;
  tile.context().to_frame = Matrix::scaling(to_device, to_device);
  draw_nodes(tile.context(), plane.children);
  return tile.finish();
}

Bitmap make_texture(const DrawContext& context, const transforms::SceneNode& plane,
                    TileImage image) {
  if (image.x_mip_level > 0) {
    --image.x_mip_level;
    return halved_width(texture_of(context, plane, image)->bitmap);
  }
  if (image.y_mip_level > 0) {
    --image.y_mip_level;
    return halved_height(texture_of(context, plane, image)->bitmap);
  }
  return draw_tile(context, plane, image);
}

}  // namespace

Bitmap halved_width(const Bitmap& bitmap) {
  Bitmap half(bitmap.width / 2, bitmap.height);
  for (std::size_t i = 0; i < half.pixels.size(); ++i) {
    half.pixels[i] = average(bitmap.pixels[2 * i], bitmap.pixels[2 * i + 1]);
  }
  return half;
}

Bitmap halved_height(const Bitmap& bitmap) {
  Bitmap half(bitmap.width, bitmap.height / 2);
  for (int y = 0; y < half.height; ++y) {
    const std::uint32_t* above = bitmap.row(2 * y);
    const std::uint32_t* below = bitmap.row(2 * y + 1);
    std::uint32_t* row = half.row(y);
    for (int x = 0; x < bitmap.width; ++x) row[x] = average(above[x], below[x]);
  }
  return half;
}

Texture::Texture(Bitmap pixels) : bitmap(std::move(pixels)), plain(find_plain_area(bitmap)) {}

std::shared_ptr<const Texture> texture_of(const DrawContext& context,
                                          const transforms::SceneNode& plane,
                                          const TileImage& image) {
  const Rect& texels = image.texels;
  Hash key;
  key.add(CacheKind::Texture, std::get<transforms::Plane>(plane.what).content_key,
          context.device_scale);
  key.add(image.scale, texels.x, texels.y, texels.width, texels.height);
  key.add(image.x_mip_level, image.y_mip_level);
  const auto make = [&] { return std::make_shared<Texture>(make_texture(context, plane, image)); };
  return std::static_pointer_cast<const Texture>(cached_value(context, key.value(), make));
}

}  // namespace askew::paint
