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

// Whether `bytes` end as their format asks, and match any checksums. False for formats that have no
// such sign.
bool seems_whole(std::string_view bytes);

struct ImageHeader {
  int width = 0;  // Once upright.
  int height = 0;
  Orientation orientation;
};

// For a file that seems whole. Throws as decode_image() does.
ImageHeader read_image_header(std::string_view bytes, std::string_view file);

struct ImageFile {
  std::string_view bytes;
  std::string_view name;
  const Limit& pixel_limit;
  bool wants_pixels = true;  // If not, a decoder may stop after the header.

  [[noreturn]] void fail(std::string_view cause) const;  // Throws a MalformedFile.
  // A transparent bitmap, or only its size if no pixels are wanted. Throws an Error past the limit.
  Bitmap allocate(std::size_t width, std::size_t height) const;
};

struct StoredImage {
  Bitmap rgba;  // Each pixel holds the bytes R, G, B and A, and is not premultiplied.
  bool is_incomplete = false;
  Orientation orientation;
  ColorProfile profile;
  bool is_in_cairo_format = false;  // A decoder that can give that instead saves a pass.
};

bool is_intact_png(std::string_view png);  // Whether it has its end, and every checksum is right.
StoredImage decode_png(const ImageFile& file);
StoredImage decode_jpeg(const ImageFile& file);
StoredImage decode_gif(const ImageFile& file);
StoredImage decode_webp(const ImageFile& file);
StoredImage decode_avif(const ImageFile& file);

using RgbaBytes = std::array<std::uint8_t, 4>;

}  // namespace askew::dom
