#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "base/serial.h"

namespace askew::dom {

struct Document;
class Pixels;

// Rows of premultiplied 0xAARRGGBB pixels with no padding: Cairo's ARGB32.
struct Bitmap {
  int width = 0;
  int height = 0;
  std::vector<std::uint32_t> pixels;

  Bitmap() = default;
  Bitmap(int columns, int rows, std::uint32_t fill = 0)
      : width(columns), height(rows), pixels(static_cast<std::size_t>(columns) * rows, fill) {}

  std::uint32_t* row(int y) { return pixels.data() + static_cast<std::size_t>(y) * width; }
  const std::uint32_t* row(int y) const {
    return pixels.data() + static_cast<std::size_t>(y) * width;
  }
  bool operator==(const Bitmap&) const = default;
};

// https://drafts.csswg.org/css-images-3/#natural-dimensions
struct NaturalSize {
  std::optional<double> width;
  std::optional<double> height;
  std::optional<double> ratio;  // Width over height.

  NaturalSize scaled(double factor) const {
    return {width ? *width * factor : width, height ? *height * factor : height, ratio};
  }
};

// Something that a page shows as a picture: pixels, or another document (SVG, or a frame's page).
struct Image {
  NaturalSize natural;
  std::shared_ptr<const Pixels> pixels;
  std::shared_ptr<const Document> document;
  Serial serial;  // Stands for the content in caches.

  static std::shared_ptr<const Image> of(std::shared_ptr<const Pixels> pixels);
  const Bitmap& bitmap() const;  // Empty for a document.
};

// What turns the stored pixels upright: the mirrors first, and then the swap of x and y.
struct Orientation {
  bool mirrors_x = false;
  bool mirrors_y = false;
  bool transposes = false;

  bool operator==(const Orientation&) const = default;
};

struct DecodedImage {
  Bitmap bitmap;
  bool is_incomplete = false;  // The file ends early or is damaged, and the rest is transparent.
  Orientation orientation;     // What has been done to the stored pixels.
};

// PNG, JPEG, GIF, WebP or AVIF, told apart by content, as a page shows it: upright and in sRGB.
// Throws an Error that names `file`.
DecodedImage decode_image(std::string_view bytes, std::string_view file);

// For screenshots: the colours just as they are stored, at any size that askew can write. It also
// throws for an incomplete file.
Bitmap decode_bitmap(std::string_view bytes, std::string_view file);

}  // namespace askew::dom
