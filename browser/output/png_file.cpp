#include "browser/output/png_file.h"

#include <libdeflate.h>

#include <algorithm>

#include "base/bytes.h"
#include "browser/output/png_pixels.h"

namespace askew::browser {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view kSignature = "\x89PNG\r\n\x1A\n";
// After an iTXt chunk's keyword: no compression, language or translation.
constexpr std::string_view kPlainInternationalText = "\0\0\0\0\0"sv;

constexpr std::size_t kChunkFrame = 12;  // A chunk's length, type and checksum.

std::string big_endian(std::size_t value, int bytes = 4) {
  std::string result;
  while (bytes-- > 0) result += static_cast<char>(value >> (8 * bytes));
  return result;
}

std::size_t number_at(std::string_view png, std::size_t offset) {
  return number_from(png.substr(offset, 4), std::endian::big);
}

// The rest of the first chunk whose type and data begin with `start`.
std::optional<std::string_view> after_chunk_start(std::string_view png, std::string_view start) {
  for (std::size_t at = kSignature.size(); at + kChunkFrame <= png.size();) {
    const std::size_t length = number_at(png, at);
    const std::string_view chunk = png.substr(at + 4, length + 4);
    if (chunk.starts_with(start)) return chunk.substr(start.size());
    at += length + kChunkFrame;
  }
  return std::nullopt;
}

void append_chunk(std::string& png, std::string_view type, std::string_view data) {
  png.append(big_endian(data.size())).append(type).append(data);
  const std::string_view checked = std::string_view{png}.substr(png.size() - data.size() - 4);
  png += big_endian(libdeflate_crc32(0, checked.data(), checked.size()));
}

std::string start_of_file(const dom::Bitmap& bitmap, Channels channels,
                          const std::vector<PngText>& texts) {
  // Eight bits a channel, the colour type, and no interlacing.
  const std::string_view format = channels == Channels::Rgb ? "\10\2\0\0\0"sv : "\10\6\0\0\0"sv;
  std::string png(kSignature);
  append_chunk(png, "IHDR", (big_endian(bitmap.width) + big_endian(bitmap.height)).append(format));
  for (const auto& [keyword, text] : texts) {
    if (std::ranges::all_of(text, [](unsigned char c) { return c < 0x80; })) {
      append_chunk(png, "tEXt", keyword + '\0' + text);
    } else {
      append_chunk(png, "iTXt", keyword + std::string(kPlainInternationalText) + text);
    }
  }
  return png;
}

// At least one row, since a frame may not be empty.
RowSpan changed_rows(const dom::Bitmap& before, const dom::Bitmap& after) {
  const auto same = [&](int y) {
    return std::equal(after.row(y), after.row(y + 1), before.row(y));
  };
  int first = 0;
  int last = after.height - 1;
  while (first < last && same(first)) ++first;
  while (first < last && same(last)) --last;
  return {first, last - first + 1};
}

}  // namespace

std::string encode_png(const dom::Bitmap& bitmap, const std::vector<PngText>& texts, int threads) {
  const Channels channels = channels_needed(bitmap);
  std::string png = start_of_file(bitmap, channels, texts);
  append_chunk(png, "IDAT", compress_rows(bitmap, {0, bitmap.height}, channels, threads));
  append_chunk(png, "IEND", "");
  return png;
}

std::optional<std::string> png_text(std::string_view png, std::string_view keyword) {
  const std::string plain = "tEXt" + std::string(keyword) + '\0';
  const std::string international = ("iTXt" + std::string(keyword)).append(kPlainInternationalText);
  auto text = after_chunk_start(png, plain);
  if (!text) text = after_chunk_start(png, international);
  return text ? std::optional<std::string>(*text) : std::nullopt;
}

std::string with_png_chunk(std::string png, std::string_view type, std::string_view data) {
  png.resize(png.size() - kChunkFrame);  // The last chunk is IEND, which has no data.
  append_chunk(png, type, data);
  append_chunk(png, "IEND", "");
  return png;
}

std::optional<std::string_view> png_chunk(std::string_view png, std::string_view type) {
  return after_chunk_start(png, type);
}

// It is the first thing in the first chunk, after that chunk's length and type.
std::size_t png_width(std::string_view png) { return number_at(png, kSignature.size() + 8); }

void PngAnimation::add_frame(const dom::Bitmap& frame) {
  const bool is_first = frame_count_++ == 0;
  const RowSpan rows = is_first ? RowSpan{0, frame.height} : changed_rows(last_frame_, frame);
  // Its size, its offset, its delay as a fraction, and that it replaces the pixels under it.
  append_chunk(frame_chunks_, "fcTL",
               big_endian(sequence_number_++) + big_endian(frame.width) + big_endian(rows.count) +
                   big_endian(0) + big_endian(rows.first) + big_endian(1, 2) +
                   big_endian(frames_per_second_, 2) + big_endian(0, 2));
  const std::string pixels = compress_rows(frame, rows, Channels::Rgba);
  if (is_first) {
    append_chunk(frame_chunks_, "IDAT", pixels);
  } else {
    append_chunk(frame_chunks_, "fdAT", big_endian(sequence_number_++) + pixels);
  }
  last_frame_ = frame;
}

std::string PngAnimation::encode(const std::vector<PngText>& texts) const {
  std::string png = start_of_file(last_frame_, Channels::Rgba, texts);
  append_chunk(png, "acTL", big_endian(frame_count_) + big_endian(0));
  png += frame_chunks_;
  append_chunk(png, "IEND", "");
  return png;
}

}  // namespace askew::browser
