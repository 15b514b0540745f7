#pragma once

#include <string_view>

#include "dom/image.h"

// Cameras store the sensor's rows, and say which way is up.
namespace askew::dom {

// What turns the stored pixels upright: the mirrors first, and then the swap of x and y.
struct Orientation {
  bool mirrors_x = false;
  bool mirrors_y = false;
  bool transposes = false;

  bool operator==(const Orientation&) const = default;
};

// `tiff` is Exif's data, from its byte-order mark on.
Orientation exif_orientation(std::string_view tiff);

Bitmap turned_upright(Bitmap stored, Orientation orientation);

}  // namespace askew::dom
