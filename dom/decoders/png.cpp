#include <libdeflate.h>
#include <spng.h>

#include <cmath>

#include "base/bytes.h"
#include "base/handle.h"
#include "dom/decoders/decoders.h"

namespace askew::dom {
namespace {

constexpr std::size_t kSignatureBytes = 8;
constexpr std::size_t kChunkHeadBytes = 8;  // Its length and type.
constexpr std::size_t kChecksumBytes = 4;

struct Chunk {
  std::size_t start = 0;
  std::size_t stated_length = 0;
  std::string_view type;
  std::string_view data;  // As much of it as the file has.
};

template <typename Predicate>
std::optional<Chunk> find_chunk(std::string_view png, Predicate is_wanted) {
  for (std::size_t start = kSignatureBytes; start + kChunkHeadBytes <= png.size();) {
    const std::size_t length = number_from(png.substr(start, 4), std::endian::big);
    const Chunk chunk{start, length, png.substr(start + 4, 4),
                      png.substr(start + kChunkHeadBytes, length)};
    if (is_wanted(chunk)) return chunk;
    start += kChunkHeadBytes + length + kChecksumBytes;
  }
  return std::nullopt;
}

// Nothing unless the file ends within a chunk of pixels.
std::optional<std::string> with_last_chunk_shortened(std::string_view png) {
  const auto cut = find_chunk(png, [](const Chunk& chunk) {
    return chunk.type == "IDAT" && chunk.data.size() < chunk.stated_length;
  });
  if (!cut) return std::nullopt;
  std::string mended(png);
  for (std::size_t i = 0; i < 4; ++i) {
    mended[cut->start + i] = static_cast<char>(cut->data.size() >> (24 - 8 * i));
  }
  return mended;
}

// https://www.w3.org/TR/png-3/#color-chunk-precendence
ColorProfile profile_of(spng_ctx* png, std::string_view bytes) {
  const auto cicp = find_chunk(bytes, [](const Chunk& chunk) { return chunk.type == "cICP"; });
  if (cicp && !cicp->data.empty()) {
    return {.chromaticities = chromaticities_for_cicp(cicp->data[0])};
  }
  if (spng_iccp icc{}; spng_get_iccp(png, &icc) == 0) {
    return {.icc = {icc.profile, icc.profile_len}};
  }
  std::uint8_t intent = 0;
  double inverse_gamma = 0;
  if (spng_get_srgb(png, &intent) == 0 || spng_get_gama(png, &inverse_gamma) != 0) return {};

  ColorProfile profile{.gamma = 1 / inverse_gamma};
  if (spng_chrm chrm{}; spng_get_chrm(png, &chrm) == 0) {
    profile.chromaticities = {{chrm.white_point_x, chrm.white_point_y},
                              {chrm.red_x, chrm.red_y},
                              {chrm.green_x, chrm.green_y},
                              {chrm.blue_x, chrm.blue_y}};
    return profile;
  }
  // Many programs write a gamma of 2.2 by itself and mean sRGB, which is how Chromium takes it.
  constexpr double kUsualGamma = 2.2;
  constexpr double kGammaTolerance = 0.05;
  return std::abs(inverse_gamma * kUsualGamma - 1) < kGammaTolerance ? ColorProfile{} : profile;
}

}  // namespace

// https://www.w3.org/TR/png-3/#5CRC-algorithm
bool is_intact_png(std::string_view png) {
  const auto is_damaged = [&](const Chunk& chunk) {
    const std::size_t data_end = chunk.start + kChunkHeadBytes + chunk.stated_length;
    if (data_end + kChecksumBytes > png.size()) return true;
    // The checksum covers the type, and the data that follows it.
    return libdeflate_crc32(0, chunk.type.data(), chunk.type.size() + chunk.data.size()) !=
           number_from(png.substr(data_end, kChecksumBytes), std::endian::big);
  };
  return png.ends_with("IEND\xAE\x42\x60\x82") && !find_chunk(png, is_damaged);
}

StoredImage decode_png(const ImageFile& file) {
  const Handle<spng_ctx, spng_ctx_free> owner(spng_ctx_new(0));
  spng_ctx* const png = owner.get();
  const auto check = [&](int status) {
    if (status != 0) file.fail(spng_strerror(status));
  };
  // Text and profile chunks are compressed, and could swell without bound.
  constexpr std::size_t kChunkCacheBytes = 64 << 20;
  check(spng_set_chunk_limits(png, kChunkCacheBytes, kChunkCacheBytes));
  // libspng refuses a whole chunk if its end is missing, so that chunk is cut down to what there
  // is.
  const std::optional<std::string> mended = with_last_chunk_shortened(file.bytes);
  const std::string_view bytes = mended ? *mended : file.bytes;
  check(spng_set_png_buffer(png, bytes.data(), bytes.size()));

  spng_ihdr header{};
  check(spng_get_ihdr(png, &header));
  StoredImage image{.rgba = file.allocate(header.width, header.height),
                    .profile = profile_of(png, file.bytes)};
  if (spng_exif exif{}; spng_get_exif(png, &exif) == 0) {
    image.orientation = exif_orientation({exif.data, exif.length});
  }
  if (!file.wants_pixels) return image;

  check(spng_decode_image(png, nullptr, 0, SPNG_FMT_RGBA8,
                          SPNG_DECODE_TRNS | SPNG_DECODE_PROGRESSIVE));
  int status = 0;
  for (spng_row_info row{}; status == 0 && spng_get_row_info(png, &row) == 0;) {
    status = spng_decode_row(png, image.rgba.row(static_cast<int>(row.row_num)),
                             header.width * sizeof(std::uint32_t));
  }
  image.is_incomplete = status != SPNG_EOI;
  return image;
}

}  // namespace askew::dom
