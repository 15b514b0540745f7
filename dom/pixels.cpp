#include "dom/pixels.h"

#include <utility>

#include "dom/decoders/decoders.h"
#include "dom/malformed_file.h"

namespace askew::dom {

Pixels::Pixels(Bitmap bitmap)
    : width_(bitmap.width), height_(bitmap.height), decoded_{std::move(bitmap)} {}

Pixels::Pixels(std::string bytes, std::string name) : name_(std::move(name)) {
  if (seems_whole(bytes)) {
    const ImageHeader header = read_image_header(bytes, name_);
    width_ = header.width;
    height_ = header.height;
    orientation_ = header.orientation;
    bytes_ = std::move(bytes);
  } else {
    decoded_ = decode_image(bytes, name_);
    width_ = decoded_.bitmap.width;
    height_ = decoded_.bitmap.height;
    orientation_ = decoded_.orientation;
  }
}

const Bitmap& Pixels::bitmap() const {
  const std::lock_guard lock(mutex_);
  if (bytes_.empty()) return decoded_.bitmap;
  try {
    decoded_ = decode_image(bytes_, name_);
  } catch (const MalformedFile&) {
    decoded_ = {.bitmap = {width_, height_}, .is_incomplete = true};
  }
  std::string().swap(bytes_);
  return decoded_.bitmap;
}

bool Pixels::is_damaged() const {
  const std::lock_guard lock(mutex_);
  return decoded_.is_incomplete;
}

std::shared_ptr<const Image> Image::of(std::shared_ptr<const Pixels> pixels) {
  const double width = pixels->width();
  const double height = pixels->height();
  return std::make_shared<Image>(Image{{width, height, width / height}, std::move(pixels)});
}

const Bitmap& Image::bitmap() const {
  static const Bitmap kNone;
  return pixels ? pixels->bitmap() : kNone;
}

}  // namespace askew::dom
