#include <spng.h>

#include <memory>

#include "dom/decoders/decoders.h"

namespace askew::dom {

Bitmap decode_png(std::string_view bytes, std::string_view file) {
  const std::unique_ptr<spng_ctx, decltype(&spng_ctx_free)> decoder(spng_ctx_new(0), spng_ctx_free);
  const auto check = [&](int status) {
    if (status != 0) fail_to_decode(file, spng_strerror(status));
  };
  // Text and profile chunks are compressed, and could swell without bound.
  constexpr std::size_t kChunkCacheBytes = 64 << 20;
  check(spng_set_chunk_limits(decoder.get(), kChunkCacheBytes, kChunkCacheBytes));
  check(spng_set_png_buffer(decoder.get(), bytes.data(), bytes.size()));

  spng_ihdr header{};
  check(spng_get_ihdr(decoder.get(), &header));
  Bitmap bitmap = allocate_bitmap(header.width, header.height, file);
  check(spng_decode_image(decoder.get(), bitmap.pixels.data(),
                          bitmap.pixels.size() * sizeof(bitmap.pixels[0]), SPNG_FMT_RGBA8,
                          SPNG_DECODE_TRNS));
  premultiply_rgba(bitmap);
  return bitmap;
}

}  // namespace askew::dom
