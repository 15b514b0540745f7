#pragma once

#include <string>

#include "dom/image.h"

namespace askew::browser {

enum class Channels { Rgb = 3, Rgba = 4 };

struct RowSpan {
  int first = 0;
  int count = 0;
};

Channels channels_needed(const dom::Bitmap& bitmap);

// Rows as a PNG file's data chunks hold them: not premultiplied, filtered, and compressed.
std::string compress_rows(const dom::Bitmap& bitmap, RowSpan rows, Channels channels,
                          int threads = 1);

}  // namespace askew::browser
