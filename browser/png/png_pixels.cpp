#include "browser/png/png_pixels.h"

#include <endian.h>
#include <libdeflate.h>

#include <algorithm>
#include <bit>
#include <cstring>
#include <memory>
#include <new>
#include <vector>

namespace askew::browser {
namespace {

// Each byte is stored less the one above it, which turns most of a page into zeros.
constexpr char kUpFilter = 2;
constexpr int kFastestCompression = 1;

std::uint32_t unpremultiplied(std::uint32_t pixel) {
  const std::uint32_t alpha = pixel >> 24;
  if (alpha == 255) return pixel;
  if (alpha == 0) return 0;
  std::uint32_t result = alpha << 24;
  for (const int shift : {0, 8, 16}) {
    result |= std::min(255U, ((pixel >> shift & 255) * 255 + alpha / 2) / alpha) << shift;
  }
  return result;
}

// Four subtractions at once, with no borrow from one byte to the next.
std::uint32_t subtract_bytes(std::uint32_t a, std::uint32_t b) {
  constexpr std::uint32_t kHighBits = 0x80808080;
  return ((a | kHighBits) - (b & ~kHighBits)) ^ ((a ^ ~b) & kHighBits);
}

// Writes one byte past the row's end if it has no alpha.
template <Channels kChannels>
void filter_row(const std::uint32_t* row, const std::uint32_t* above, int width, char* out) {
  for (int x = 0; x < width; ++x, out += static_cast<int>(kChannels)) {
    const std::uint32_t argb =
        kChannels == Channels::Rgb
            ? subtract_bytes(row[x], above[x])
            : subtract_bytes(unpremultiplied(row[x]), unpremultiplied(above[x]));
    const std::uint32_t rgba = htobe32(std::rotl(argb, 8));
    std::memcpy(out, &rgba, sizeof(rgba));
  }
}

std::string filter_rows(const dom::Bitmap& bitmap, RowSpan rows, Channels channels) {
  const std::size_t stride =
      1 + static_cast<std::size_t>(bitmap.width) * static_cast<int>(channels);
  const auto filter =
      channels == Channels::Rgb ? filter_row<Channels::Rgb> : filter_row<Channels::Rgba>;
  std::string filtered(stride * rows.count + 1, '\0');
  const std::vector<std::uint32_t> zeros(bitmap.width);
  const std::uint32_t* above = zeros.data();
  for (int i = 0; i < rows.count; ++i) {
    const std::uint32_t* const row = bitmap.row(rows.first + i);
    char* const out = filtered.data() + stride * i;
    out[0] = kUpFilter;
    if (!std::equal(row, row + bitmap.width, above)) filter(row, above, bitmap.width, out + 1);
    above = row;
  }
  filtered.pop_back();
  return filtered;
}

}  // namespace

Channels channels_needed(const dom::Bitmap& bitmap) {
  std::uint32_t common_bits = 0xFFFFFFFF;
  for (const std::uint32_t pixel : bitmap.pixels) common_bits &= pixel;
  return common_bits >> 24 == 255 ? Channels::Rgb : Channels::Rgba;
}

std::string compress_rows(const dom::Bitmap& bitmap, RowSpan rows, Channels channels) {
  const std::string filtered = filter_rows(bitmap, rows, channels);
  const std::unique_ptr<libdeflate_compressor, decltype(&libdeflate_free_compressor)> compressor(
      libdeflate_alloc_compressor(kFastestCompression), libdeflate_free_compressor);
  if (!compressor) throw std::bad_alloc();
  // Left uninitialised, so that the system supplies only the little of it that gets used.
  const std::size_t room = libdeflate_zlib_compress_bound(compressor.get(), filtered.size());
  const auto compressed = std::make_unique_for_overwrite<char[]>(room);
  return {compressed.get(), libdeflate_zlib_compress(compressor.get(), filtered.data(),
                                                     filtered.size(), compressed.get(), room)};
}

}  // namespace askew::browser
