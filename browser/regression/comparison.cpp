#include "browser/regression/comparison.h"

#include <algorithm>
#include <cstdlib>

#include "base/limits.h"
#include "base/text.h"
#include "browser/output/wording.h"
#include "dom/lfs_pointer.h"
#include "dom/malformed_file.h"

namespace askew::browser {
namespace {

constexpr std::uint32_t kDifferenceColor = 0xFFFF0000;

int channel(std::uint32_t pixel, int shift) { return static_cast<int>(pixel >> shift & 255); }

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

int difference_between(std::uint32_t a, std::uint32_t b) {
  int largest = 0;
  for (const int shift : {0, 8, 16, 24}) {
    largest = std::max(largest, std::abs(channel(a, shift) - channel(b, shift)));
  }
  return largest;
}

dom::Bitmap decode_screenshot(std::string_view png, const std::string& file) {
  if (dom::is_lfs_pointer(png)) throw dom::MalformedFile(dom::lfs_pointer_message(file));
  return dom::decode_bitmap(png, file);
}

bool Comparison::within(Tolerance tolerance) const {
  return same_size() && differing_pixels <= static_cast<std::size_t>(tolerance.pixels);
}

std::string Comparison::describe() const {
  if (!same_size()) {
    return "the size changed from " + to_text(expected_size) + " to " + to_text(actual_size);
  }
  if (differing_pixels == 0) return "no pixels differ";
  return counted(differing_pixels, "pixel differs", "pixels differ") + " by up to " +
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

dom::Bitmap cropped(const dom::Bitmap& picture, const Rect& pixels) {
  dom::Bitmap crop(static_cast<int>(pixels.width), static_cast<int>(pixels.height));
  const int left = static_cast<int>(pixels.x);
  const int top = static_cast<int>(pixels.y);
  const int columns = std::min(crop.width, picture.width - left);
  for (int y = 0; columns > 0 && y < std::min(crop.height, picture.height - top); ++y) {
    std::copy_n(picture.row(top + y) + left, columns, crop.row(y));
  }
  return crop;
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
