#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "base/limits.h"
#include "dom/decoders/color_profile.h"
#include "dom/decoders/orientation.h"

// One decoder for each format. An animation gives its first frame.
namespace askew::dom {

// Whether `bytes` start like a file that decode_image() reads.
bool is_bitmap(std::string_view bytes);

struct ImageFile {
  std::string_view bytes;
  std::string_view name;
  const Limit& pixel_limit;

  [[noreturn]] void fail(std::string_view cause) const;  // Throws a MalformedFile.
  // A transparent bitmap. Throws an Error past the limit.
  Bitmap allocate(std::size_t width, std::size_t height) const;
};

struct StoredImage {
  Bitmap rgba;  // Each pixel holds the bytes R, G, B and A, and is not premultiplied.
  bool is_incomplete = false;
  Orientation orientation;
  ColorProfile profile;
};

StoredImage decode_png(const ImageFile& file);
StoredImage decode_jpeg(const ImageFile& file);
StoredImage decode_gif(const ImageFile& file);
StoredImage decode_webp(const ImageFile& file);
StoredImage decode_avif(const ImageFile& file);

using RgbaBytes = std::array<std::uint8_t, 4>;

}  // namespace askew::dom
