#pragma once

#include <string_view>

#include "dom/image.h"

// Cameras store the sensor's rows, and say which way is up.
namespace askew::dom {

// `tiff` is Exif's data, from its byte-order mark on.
Orientation exif_orientation(std::string_view tiff);

Bitmap turned_upright(Bitmap stored, Orientation orientation);
Bitmap turned_back(Bitmap upright, Orientation orientation);

}  // namespace askew::dom
