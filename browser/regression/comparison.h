#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "dom/image.h"
#include "geometry/rect.h"

namespace askew::browser {

// How far two pictures may differ and still count as the same. By default, not at all.
struct Tolerance {
  int color = 0;   // A pixel differs if any channel, from 0 to 255, is further off than this.
  int pixels = 0;  // So many may differ.
};

// Pictures of different sizes are laid corner on corner, and a pixel that only one has differs.
struct Comparison {
  Size expected_size;
  Size actual_size;
  std::size_t differing_pixels = 0;
  int largest_difference = 0;  // In any channel of any pixel, even within the tolerance.
  Rect bounds;                 // Of the differing pixels.

  bool same_size() const { return expected_size == actual_size; }
  bool within(Tolerance tolerance) const;
  std::string describe() const;
};

struct PicturePair {
  const dom::Bitmap& expected;
  const dom::Bitmap& actual;
  int color_tolerance = 0;
};

Comparison compare(const PicturePair& pair);
// The differing pixels in red, over a pale copy of the actual picture.
dom::Bitmap difference_picture(const PicturePair& pair);
// The centres of at most `count` differing pixels, evenly spread among them.
std::vector<Point> sample_differences(const PicturePair& pair, std::size_t count);

}  // namespace askew::browser
