#include "dom/decoders/orientation.h"

#include "base/bytes.h"

namespace askew::dom {
namespace {

constexpr unsigned kUpright = 1;

// The Orientation tag in the first directory of Exif's TIFF structure.
unsigned orientation_in(std::string_view tiff) {
  constexpr unsigned kOrientationTag = 0x112;
  constexpr std::size_t kEntryBytes = 12;
  const std::endian order = tiff.starts_with("II") ? std::endian::little : std::endian::big;
  const auto number = [&](std::size_t offset, std::size_t size) {
    return offset + size <= tiff.size() ? number_from(tiff.substr(offset, size), order) : 0;
  };
  const std::size_t directory = number(4, 4);
  for (std::size_t i = 0; i < number(directory, 2); ++i) {
    const std::size_t entry = directory + 2 + i * kEntryBytes;
    if (number(entry, 2) == kOrientationTag) return number(entry + 8, 2);
  }
  return kUpright;
}

}  // namespace

Orientation exif_orientation(std::string_view tiff) {
  const unsigned code = orientation_in(tiff);
  if (code > 8) return {};
  return {.mirrors_x = code == 2 || code == 3 || code >= 7,
          .mirrors_y = code == 3 || code == 4 || code == 6 || code == 7,
          .transposes = code >= 5};
}

Bitmap turned_upright(Bitmap stored, Orientation orientation) {
  if (orientation == Orientation{}) return stored;
  Bitmap upright = orientation.transposes ? Bitmap(stored.height, stored.width)
                                          : Bitmap(stored.width, stored.height);
  for (int y = 0; y < stored.height; ++y) {
    for (int x = 0; x < stored.width; ++x) {
      const int column = orientation.mirrors_x ? stored.width - 1 - x : x;
      const int row = orientation.mirrors_y ? stored.height - 1 - y : y;
      (orientation.transposes ? upright.row(column)[row] : upright.row(row)[column]) =
          stored.row(y)[x];
    }
  }
  return upright;
}

Bitmap turned_back(Bitmap upright, Orientation orientation) {
  if (orientation.transposes) std::swap(orientation.mirrors_x, orientation.mirrors_y);
  return turned_upright(std::move(upright), orientation);
}

}  // namespace askew::dom
