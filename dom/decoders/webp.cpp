#include <webp/decode.h>
#include <webp/demux.h>

#include "base/handle.h"
#include "dom/decoders/decoders.h"

namespace askew::dom {
namespace {

std::string icc_profile_in(const WebPDemuxer& container) {
  WebPChunkIterator chunk{};
  if (!WebPDemuxGetChunk(&container, "ICCP", 1, &chunk)) return {};
  const Handle<WebPChunkIterator, WebPDemuxReleaseChunkIterator> release(&chunk);
  return {chunk.chunk.bytes, chunk.chunk.bytes + chunk.chunk.size};
}

}  // namespace

StoredImage decode_webp(const ImageFile& file) {
  const WebPData data{reinterpret_cast<const std::uint8_t*>(file.bytes.data()), file.bytes.size()};
  const Handle<WebPDemuxer, WebPDemuxDelete> container(WebPDemuxPartial(&data, nullptr));
  WebPIterator frame{};
  if (!container || !WebPDemuxGetFrame(container.get(), 1, &frame)) {
    file.fail("the WebP file is damaged");
  }
  const Handle<WebPIterator, WebPDemuxReleaseIterator> release_frame(&frame);

  StoredImage image{.rgba = file.allocate(WebPDemuxGetI(container.get(), WEBP_FF_CANVAS_WIDTH),
                                          WebPDemuxGetI(container.get(), WEBP_FF_CANVAS_HEIGHT)),
                    .profile = {.icc = icc_profile_in(*container)}};
  Bitmap& bitmap = image.rgba;
  if (frame.x_offset >= bitmap.width || frame.y_offset >= bitmap.height) {
    file.fail("the WebP file's first frame is outside its canvas");
  }
  if (!file.wants_pixels) return image;
  std::uint32_t* const corner = bitmap.row(frame.y_offset) + frame.x_offset;
  const std::size_t room = (bitmap.row(bitmap.height) - corner) * sizeof(*corner);
  const int stride = bitmap.width * static_cast<int>(sizeof(*corner));
  const Handle<WebPIDecoder, WebPIDelete> decoder(
      WebPINewRGB(MODE_RGBA, reinterpret_cast<std::uint8_t*>(corner), room, stride));
  const VP8StatusCode status =
      WebPIUpdate(decoder.get(), frame.fragment.bytes, frame.fragment.size);
  image.is_incomplete = status == VP8_STATUS_SUSPENDED;
  if (status != VP8_STATUS_OK && !image.is_incomplete) {
    file.fail("the WebP file's pixels are damaged");
  }
  return image;
}

}  // namespace askew::dom
