#include "dom/decoders/decoders.h"

#include <array>
#include <bit>
#include <string>

#include "base/limits.h"
#include "dom/malformed_file.h"

namespace askew::dom {
namespace {

using Decoder = Bitmap (*)(std::string_view bytes, std::string_view file);

// https://mimesniff.spec.whatwg.org/#matching-an-image-type-pattern
Decoder decoder_for(std::string_view bytes) {
  if (bytes.starts_with("\x89PNG\r\n\x1A\n")) return decode_png;
  if (bytes.starts_with("\xFF\xD8\xFF")) return decode_jpeg;
  if (bytes.starts_with("GIF87a") || bytes.starts_with("GIF89a")) return decode_gif;
  if (bytes.starts_with("RIFF") && bytes.size() >= 12 && bytes.substr(8, 4) == "WEBP") {
    return decode_webp;
  }
  return nullptr;
}

}  // namespace

bool is_bitmap(std::string_view bytes) { return decoder_for(bytes) != nullptr; }

Bitmap decode_bitmap(std::string_view bytes, std::string_view file) {
  const Decoder decoder = decoder_for(bytes);
  if (!decoder) fail_to_decode(file, "it is not a PNG, JPEG, GIF or WebP file");
  return decoder(bytes, file);
}

void fail_to_decode(std::string_view file, std::string_view cause) {
  throw MalformedFile(std::string(file) + ": cannot decode the image: " + std::string(cause));
}

Bitmap allocate_bitmap(std::size_t width, std::size_t height, std::string_view file) {
  if (width == 0 || height == 0) fail_to_decode(file, "it has no pixels");
  limits::kImagePixels.enforce(width * height, file);
  return {static_cast<int>(width), static_cast<int>(height)};
}

void premultiply_rgba(Bitmap& bitmap) {
  for (std::uint32_t& pixel : bitmap.pixels) {
    const auto [red, green, blue, alpha] = std::bit_cast<std::array<std::uint8_t, 4>>(pixel);
    const auto faded = [weight = alpha](std::uint32_t channel) {
      return (channel * weight + 127) / 255;
    };
    pixel = alpha == 255 ? opaque_pixel(red, green, blue)
                         : faded(255) << 24 | faded(red) << 16 | faded(green) << 8 | faded(blue);
  }
}

}  // namespace askew::dom
