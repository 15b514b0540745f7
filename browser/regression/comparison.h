#pragma once

#include <algorithm>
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

// Throws a dom::MalformedFile that names `file`, and says so if it is a Git LFS pointer.
dom::Bitmap decode_screenshot(std::string_view png, const std::string& file);

struct PicturePair {
  const dom::Bitmap& expected;
  const dom::Bitmap& actual;
  int color_tolerance = 0;
};

// The largest in any channel of two pixels.
int difference_between(std::uint32_t a, std::uint32_t b);

// Calls visit(x, y, difference) for each pixel that is not exactly the same in both.
template <typename Visitor>
void for_each_change(const PicturePair& pair, Visitor visit) {
  for (int y = 0; y < std::max(pair.expected.height, pair.actual.height); ++y) {
    const auto width_of = [y](const dom::Bitmap& bitmap) {
      return y < bitmap.height ? bitmap.width : 0;
    };
    const auto [shared, longest] = std::minmax({width_of(pair.expected), width_of(pair.actual)});
    if (shared > 0) {
      const std::uint32_t* const expected = pair.expected.row(y);
      const std::uint32_t* const actual = pair.actual.row(y);
      const bool is_same_row = std::equal(expected, expected + shared, actual);
      for (int x = 0; !is_same_row && x < shared; ++x) {
        if (expected[x] != actual[x]) visit(x, y, difference_between(expected[x], actual[x]));
      }
    }
    for (int x = shared; x < longest; ++x) visit(x, y, 255);
  }
}

Comparison compare(const PicturePair& pair);
// The differing pixels in red, over a pale copy of the actual picture.
dom::Bitmap difference_picture(const PicturePair& pair);
// `pixels` has whole coordinates that are not negative. Past the picture, it is transparent.
dom::Bitmap cropped(const dom::Bitmap& picture, const Rect& pixels);
// The centres of at most `count` differing pixels, evenly spread among them.
std::vector<Point> sample_differences(const PicturePair& pair, std::size_t count);

}  // namespace askew::browser
