#pragma once

#include <cstdint>
#include <string_view>

#include "dom/image.h"

// One decoder for each format. An animation gives its first frame, and colour profiles are ignored.
namespace askew::dom {

// Whether `bytes` start like a file that decode_bitmap() reads.
bool is_bitmap(std::string_view bytes);

// Each throws a MalformedFile, or an Error past the limit on pixels.
Bitmap decode_png(std::string_view bytes, std::string_view file);
Bitmap decode_jpeg(std::string_view bytes, std::string_view file);
Bitmap decode_gif(std::string_view bytes, std::string_view file);
Bitmap decode_webp(std::string_view bytes, std::string_view file);

// For the decoders.
[[noreturn]] void fail_to_decode(std::string_view file, std::string_view cause);
// A transparent bitmap, if the size is within the limit.
Bitmap allocate_bitmap(std::size_t width, std::size_t height, std::string_view file);
// Turns pixels that hold the bytes R, G, B and A into a Bitmap's own.
void premultiply_rgba(Bitmap& bitmap);

constexpr std::uint32_t opaque_pixel(std::uint32_t red, std::uint32_t green, std::uint32_t blue) {
  return 0xFF000000 | red << 16 | green << 8 | blue;
}

}  // namespace askew::dom
