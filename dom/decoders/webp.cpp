#include <webp/decode.h>
#include <webp/demux.h>

#include <memory>

#include "dom/decoders/decoders.h"

namespace askew::dom {

Bitmap decode_webp(std::string_view bytes, std::string_view file) {
  const WebPData data{reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size()};
  const std::unique_ptr<WebPDemuxer, decltype(&WebPDemuxDelete)> container(WebPDemux(&data),
                                                                           WebPDemuxDelete);
  WebPIterator frame{};
  if (!container || !WebPDemuxGetFrame(container.get(), 1, &frame)) {
    fail_to_decode(file, "the WebP file is damaged");
  }
  const std::unique_ptr<WebPIterator, decltype(&WebPDemuxReleaseIterator)> release_frame(
      &frame, WebPDemuxReleaseIterator);

  Bitmap bitmap = allocate_bitmap(WebPDemuxGetI(container.get(), WEBP_FF_CANVAS_WIDTH),
                                  WebPDemuxGetI(container.get(), WEBP_FF_CANVAS_HEIGHT), file);
  // The demuxer has checked that the frame lies within the canvas.
  std::uint32_t* const corner = bitmap.row(frame.y_offset) + frame.x_offset;
  const std::size_t room = (bitmap.row(bitmap.height) - corner) * sizeof(*corner);
  const int stride = bitmap.width * static_cast<int>(sizeof(*corner));
  if (!WebPDecodeRGBAInto(frame.fragment.bytes, frame.fragment.size,
                          reinterpret_cast<std::uint8_t*>(corner), room, stride)) {
    fail_to_decode(file, "the WebP file's pixels are damaged");
  }
  premultiply_rgba(bitmap);
  return bitmap;
}

}  // namespace askew::dom
