#pragma once

#include <mutex>
#include <string>

#include "dom/image.h"

namespace askew::dom {

// The pixels of an image. A file is decoded when it is first drawn, by whichever thread draws it,
// since most photos on a page are out of sight.
class Pixels {
 public:
  explicit Pixels(Bitmap bitmap);
  // Reads the header, and throws as decode_image() does. A file that seems cut short is decoded at
  // once.
  Pixels(std::string bytes, std::string name);

  int width() const { return width_; }
  int height() const { return height_; }
  Orientation orientation() const { return orientation_; }  // See DecodedImage.
  std::size_t byte_count() const { return std::size_t{4} * width_ * height_; }

  const Bitmap& bitmap() const;
  bool is_damaged() const;  // As far as is known yet.

 private:
  int width_ = 0;
  int height_ = 0;
  Orientation orientation_;
  std::string name_;
  mutable std::mutex mutex_;
  mutable std::string bytes_;  // Empty once they are decoded.
  mutable DecodedImage decoded_;
};

}  // namespace askew::dom
