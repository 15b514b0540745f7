#include "browser/output/gif_file.h"

#include <gif_lib.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "base/error.h"
#include "browser/output/palette.h"

namespace askew::browser {
namespace {

constexpr int kGifColorBits = 8;

void require_gif(bool has_succeeded) {
  if (!has_succeeded) throw Error("cannot encode the GIF");
}

int append_gif_bytes(GifFileType* file, const GifByteType* bytes, int count) {
  static_cast<std::string*>(file->UserData)->append(bytes, bytes + count);
  return count;
}

struct PixelArea {
  int left = 0;
  int top = 0;
  int width = 1;
  int height = 1;
};

// One pixel, if nothing has changed.
PixelArea changed_area(const dom::Bitmap& before, const dom::Bitmap& after) {
  if (before.pixels.empty()) return {0, 0, after.width, after.height};
  int left = after.width;
  int top = after.height;
  int right = 0;
  int bottom = 0;
  for (int y = 0; y < after.height; ++y) {
    for (int x = 0; x < after.width; ++x) {
      if (before.row(y)[x] == after.row(y)[x]) continue;
      left = std::min(left, x);
      top = std::min(top, y);
      right = std::max(right, x + 1);
      bottom = y + 1;
    }
  }
  return right == 0 ? PixelArea() : PixelArea{left, top, right - left, bottom - top};
}

}  // namespace

GifAnimation::GifAnimation(int frames_per_second)
    : frames_per_second_(frames_per_second),
      file_(EGifOpen(&bytes_, append_gif_bytes, nullptr),
            [](GifFileType* file) { EGifCloseFile(file, nullptr); }) {
  require_gif(file_ != nullptr);
}

void GifAnimation::write_header(const dom::Bitmap& frame) {
  constexpr std::string_view kLoopExtension = "NETSCAPE2.0";
  constexpr GifByteType kForEver[] = {1, 0, 0};
  GifFileType* file = file_.get();
  EGifSetGifVersion(file, true);
  require_gif(EGifPutScreenDesc(file, frame.width, frame.height, kGifColorBits, 0, nullptr) ==
                  GIF_OK &&
              EGifPutExtensionLeader(file, APPLICATION_EXT_FUNC_CODE) == GIF_OK &&
              EGifPutExtensionBlock(file, kLoopExtension.size(), kLoopExtension.data()) == GIF_OK &&
              EGifPutExtensionBlock(file, sizeof kForEver, kForEver) == GIF_OK &&
              EGifPutExtensionTrailer(file) == GIF_OK);
}

// Each frame's end is rounded, not its length, so that errors do not add up.
void GifAnimation::write_delay() {
  const auto hundredths = [&](int frames) {
    return static_cast<int>(std::lround(frames * 100.0 / frames_per_second_));
  };
  const GraphicsControlBlock control{DISPOSE_DO_NOT, false,
                                     hundredths(frame_count_ + 1) - hundredths(frame_count_),
                                     NO_TRANSPARENT_COLOR};
  std::array<GifByteType, 4> block{};
  EGifGCBToExtension(&control, block.data());
  require_gif(EGifPutExtension(file_.get(), GRAPHICS_EXT_FUNC_CODE, block.size(), block.data()) ==
              GIF_OK);
}

void GifAnimation::add_frame(const dom::Bitmap& frame) {
  if (frame_count_ == 0) write_header(frame);
  write_delay();
  const PixelArea area = changed_area(last_frame_, frame);
  std::vector<std::uint32_t> pixels;
  for (int y = area.top; y < area.top + area.height; ++y) {
    pixels.insert(pixels.end(), frame.row(y) + area.left, frame.row(y) + area.left + area.width);
  }
  IndexedPixels indexed = to_indexed(pixels);
  std::array<GifColorType, 1 << kGifColorBits> colors{};
  std::ranges::transform(indexed.palette, colors.begin(), [](std::uint32_t color) {
    return GifColorType{static_cast<GifByteType>(color >> 16), static_cast<GifByteType>(color >> 8),
                        static_cast<GifByteType>(color)};
  });
  const ColorMapObject palette{colors.size(), kGifColorBits, false, colors.data()};
  require_gif(EGifPutImageDesc(file_.get(), area.left, area.top, area.width, area.height, false,
                               &palette) == GIF_OK &&
              EGifPutLine(file_.get(), indexed.indices.data(),
                          static_cast<int>(indexed.indices.size())) == GIF_OK);
  last_frame_ = frame;
  ++frame_count_;
}

std::string GifAnimation::finish() {
  file_.reset();  // Closing it writes the trailer.
  return std::move(bytes_);
}

}  // namespace askew::browser
