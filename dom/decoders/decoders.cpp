#include "dom/decoders/decoders.h"

#include <array>
#include <bit>
#include <string>

#include "base/bytes.h"
#include "base/limits.h"
#include "dom/malformed_file.h"

namespace askew::dom {
namespace {

using ImageDecoder = StoredImage (*)(const ImageFile& file);

// An ISO media file starts with a box that lists the brands that it conforms to.
bool is_avif(std::string_view bytes) {
  if (bytes.size() < 12 || bytes.substr(4, 4) != "ftyp") return false;
  const std::string_view brands = bytes.substr(0, static_cast<unsigned char>(bytes[3]));
  return brands.find("avif") != brands.npos || brands.find("avis") != brands.npos;
}

// https://mimesniff.spec.whatwg.org/#matching-an-image-type-pattern
ImageDecoder decoder_for(std::string_view bytes) {
  if (bytes.starts_with("\x89PNG\r\n\x1A\n")) return decode_png;
  if (bytes.starts_with("\xFF\xD8\xFF")) return decode_jpeg;
  if (bytes.starts_with("GIF87a") || bytes.starts_with("GIF89a")) return decode_gif;
  if (bytes.starts_with("RIFF") && bytes.size() >= 12 && bytes.substr(8, 4) == "WEBP") {
    return decode_webp;
  }
  return is_avif(bytes) ? decode_avif : nullptr;
}

StoredImage decode_stored(const ImageFile& file) {
  const ImageDecoder decoder = decoder_for(file.bytes);
  if (!decoder) file.fail("it is not a PNG, JPEG, GIF, WebP or AVIF file");
  return decoder(file);
}

Bitmap premultiplied(StoredImage& image) {
  if (image.is_in_cairo_format) return std::move(image.rgba);
  for (std::uint32_t& pixel : image.rgba.pixels) {
    const auto [red, green, blue, alpha] = std::bit_cast<RgbaBytes>(pixel);
    const auto faded = [weight = alpha](std::uint32_t channel) {
      return (channel * weight + 127) / 255;
    };
    pixel = alpha == 255 ? 0xFF000000 | red << 16 | green << 8 | blue
                         : faded(255) << 24 | faded(red) << 16 | faded(green) << 8 | faded(blue);
  }
  return std::move(image.rgba);
}

}  // namespace

bool is_bitmap(std::string_view bytes) { return decoder_for(bytes) != nullptr; }

bool seems_whole(std::string_view bytes) {
  const ImageDecoder decoder = decoder_for(bytes);
  if (decoder == decode_png) return is_intact_png(bytes);
  if (decoder == decode_jpeg) return bytes.ends_with("\xFF\xD9");
  if (decoder != decode_webp) return false;
  constexpr std::size_t kRiffHeadBytes = 8;
  const std::size_t stated_size = number_from(bytes.substr(4, 4), std::endian::little);
  return stated_size + kRiffHeadBytes <= bytes.size();
}

ImageHeader read_image_header(std::string_view bytes, std::string_view file) {
  const StoredImage image = decode_stored({bytes, file, limits::kImagePixels, false});
  ImageHeader header{image.rgba.width, image.rgba.height, image.orientation};
  if (image.orientation.transposes) std::swap(header.width, header.height);
  return header;
}

DecodedImage decode_image(std::string_view bytes, std::string_view file) {
  StoredImage image = decode_stored({bytes, file, limits::kImagePixels});
  convert_to_srgb(image.rgba, image.profile);
  return {turned_upright(premultiplied(image), image.orientation), image.is_incomplete,
          image.orientation};
}

Bitmap decode_bitmap(std::string_view bytes, std::string_view file) {
  const ImageFile source{bytes, file, limits::kOutputPixels};
  StoredImage image = decode_stored(source);
  if (image.is_incomplete) source.fail("it is cut short or damaged");
  return turned_upright(premultiplied(image), image.orientation);
}

void ImageFile::fail(std::string_view cause) const {
  throw MalformedFile(std::string(name) + ": cannot decode the image: " + std::string(cause));
}

Bitmap ImageFile::allocate(std::size_t width, std::size_t height) const {
  if (width == 0 || height == 0) fail("it has no pixels");
  pixel_limit.enforce(width * height, name);
  Bitmap bitmap;
  bitmap.width = static_cast<int>(width);
  bitmap.height = static_cast<int>(height);
  if (wants_pixels) bitmap.pixels.resize(width * height);
  return bitmap;
}

}  // namespace askew::dom
