#include "browser/output/png_pixels.h"

#include <endian.h>

#include <algorithm>
#include <bit>
#include <cstring>
#include <vector>

#include "base/parallel.h"
#include "browser/output/deflate.h"

namespace askew::browser {
namespace {

// Each byte is stored less the one above it, which turns most of a page into zeros.
constexpr char kUpFilter = 2;
// Small enough to stay in the cache. It does not depend on the threads, so neither does the file.
constexpr std::size_t kPartBytes = 192 << 10;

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

// Writes one byte past the row's end if it has no alpha. `out` starts as zeros.
template <Channels kChannels>
void filter_row(const std::uint32_t* row, const std::uint32_t* above, int width, char* out) {
  constexpr int kStretch = 8;
  for (int start = 0; start < width; start += kStretch) {
    const int end = std::min(start + kStretch, width);
    const bool is_whole = end - start == kStretch;
    if (is_whole && std::memcmp(row + start, above + start, kStretch * sizeof *row) == 0) continue;
    for (std::ptrdiff_t x = start; x < end; ++x) {
      const std::uint32_t argb =
          kChannels == Channels::Rgb
              ? subtract_bytes(row[x], above[x])
              : subtract_bytes(unpremultiplied(row[x]), unpremultiplied(above[x]));
      const std::uint32_t rgba =
          htobe32(std::rotl(argb, 8) & (kChannels == Channels::Rgb ? ~255U : ~0U));
      std::memcpy(out + x * static_cast<int>(kChannels), &rgba, sizeof(rgba));
    }
  }
}

std::size_t filtered_row_bytes(const dom::Bitmap& bitmap, Channels channels) {
  return 1 + static_cast<std::size_t>(bitmap.width) * static_cast<int>(channels);
}

// `above` is the row before them.
std::string filter_rows(const dom::Bitmap& bitmap, RowSpan rows, const std::uint32_t* above,
                        Channels channels) {
  const std::size_t stride = filtered_row_bytes(bitmap, channels);
  const auto filter =
      channels == Channels::Rgb ? filter_row<Channels::Rgb> : filter_row<Channels::Rgba>;
  std::string filtered(stride * rows.count + 1, '\0');
  for (int i = 0; i < rows.count; ++i) {
    const std::uint32_t* const row = bitmap.row(rows.first + i);
    char* const out = filtered.data() + stride * i;
    out[0] = kUpFilter;
    filter(row, above, bitmap.width, out + 1);
    above = row;
  }
  filtered.pop_back();
  return filtered;
}

}  // namespace

Channels channels_needed(const dom::Bitmap& bitmap) {
  // A loop of fixed length is vectorised.
  constexpr std::size_t kStretch = 64;
  std::uint32_t common_bits = 0xFFFFFFFF;
  std::span<const std::uint32_t> rest = bitmap.pixels;
  for (; rest.size() >= kStretch; rest = rest.subspan(kStretch)) {
    for (const std::uint32_t pixel : rest.first<kStretch>()) common_bits &= pixel;
  }
  for (const std::uint32_t pixel : rest) common_bits &= pixel;
  return common_bits >> 24 == 255 ? Channels::Rgb : Channels::Rgba;
}

std::string compress_rows(const dom::Bitmap& bitmap, RowSpan rows, Channels channels, int threads) {
  const int part_rows = static_cast<int>(kPartBytes / filtered_row_bytes(bitmap, channels)) + 1;
  std::vector<DeflatedPart> parts((rows.count + part_rows - 1) / part_rows);
  const std::vector<std::uint32_t> zeros(bitmap.width);
  parallel_for(parts.size(), threads, [&](std::size_t i) {
    const int done = static_cast<int>(i) * part_rows;
    const RowSpan part{rows.first + done, std::min(part_rows, rows.count - done)};
    const std::uint32_t* const above = i == 0 ? zeros.data() : bitmap.row(part.first - 1);
    parts[i] = deflate_part(filter_rows(bitmap, part, above, channels));
  });
  return zlib_stream(parts);
}

}  // namespace askew::browser
