#include "browser/regression/comparison.h"

#include <algorithm>
#include <cstdlib>

#include "base/limits.h"
#include "base/text.h"

namespace askew::browser {
namespace {

constexpr std::uint32_t kDifferenceColor = 0xFFFF0000;

int channel(std::uint32_t pixel, int shift) { return static_cast<int>(pixel >> shift & 255); }

int difference_between(std::uint32_t a, std::uint32_t b) {
  int largest = 0;
  for (const int shift : {0, 8, 16, 24}) {
    largest = std::max(largest, std::abs(channel(a, shift) - channel(b, shift)));
  }
  return largest;
}

int width_at(const dom::Bitmap& bitmap, int y) { return y < bitmap.height ? bitmap.width : 0; }

// Calls visit(x, y, difference) for each pixel that is not exactly the same in both.
template <typename Visitor>
void for_each_change(const PicturePair& pair, Visitor visit) {
  for (int y = 0; y < std::max(pair.expected.height, pair.actual.height); ++y) {
    const auto [shared, longest] =
        std::minmax({width_at(pair.expected, y), width_at(pair.actual, y)});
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

std::uint32_t paled(std::uint32_t pixel) {
  const int brightness = (channel(pixel, 16) * 3 + channel(pixel, 8) * 6 + channel(pixel, 0)) / 10;
  const int darkness_over_white = channel(pixel, 24) - brightness;
  return 0xFF000000 | (255 - darkness_over_white / 5) * 0x010101U;
}

Size size_of(const dom::Bitmap& bitmap) {
  return {static_cast<double>(bitmap.width), static_cast<double>(bitmap.height)};
}

std::string to_text(Size size) {
  return format_number(size.width) + "x" + format_number(size.height);
}

}  // namespace

bool Comparison::within(Tolerance tolerance) const {
  return same_size() && differing_pixels <= static_cast<std::size_t>(tolerance.pixels);
}

std::string Comparison::describe() const {
  if (!same_size()) {
    return "the size changed from " + to_text(expected_size) + " to " + to_text(actual_size);
  }
  if (differing_pixels == 0) return "no pixels differ";
  return std::to_string(differing_pixels) +
         (differing_pixels == 1 ? " pixel differs" : " pixels differ") + " by up to " +
         std::to_string(largest_difference) + ", within " + to_text(bounds.size()) + " at " +
         format_number(bounds.x) + "," + format_number(bounds.y);
}

Comparison compare(const PicturePair& pair) {
  Comparison result{size_of(pair.expected), size_of(pair.actual)};
  for_each_change(pair, [&](double x, double y, int difference) {
    result.largest_difference = std::max(result.largest_difference, difference);
    if (difference <= pair.color_tolerance) return;
    ++result.differing_pixels;
    result.bounds = result.bounds.united({x, y, 1, 1});
  });
  return result;
}

dom::Bitmap difference_picture(const PicturePair& pair) {
  const int width = std::max(pair.expected.width, pair.actual.width);
  const int height = std::max(pair.expected.height, pair.actual.height);
  limits::kOutputPixels.enforce(static_cast<std::size_t>(width) * height, "the difference");
  dom::Bitmap picture(width, height, paled(0));
  for (int y = 0; y < pair.actual.height; ++y) {
    std::transform(pair.actual.row(y), pair.actual.row(y + 1), picture.row(y), paled);
  }
  for_each_change(pair, [&](int x, int y, int difference) {
    if (difference > pair.color_tolerance) picture.row(y)[x] = kDifferenceColor;
  });
  return picture;
}

std::vector<Point> sample_differences(const PicturePair& pair, std::size_t count) {
  const std::size_t step = compare(pair).differing_pixels / count + 1;
  std::vector<Point> samples;
  std::size_t seen = 0;
  for_each_change(pair, [&](double x, double y, int difference) {
    if (difference > pair.color_tolerance && seen++ % step == 0) {
      samples.push_back({x + 0.5, y + 0.5});
    }
  });
  return samples;
}

}  // namespace askew::browser
