#include <gif_lib.h>

#include <algorithm>
#include <bit>
#include <memory>
#include <vector>

#include "dom/decoders/decoders.h"

namespace askew::dom {
namespace {

struct GifRelease {
  void operator()(GifFileType* gif) const { DGifCloseFile(gif, nullptr); }
};

int read_bytes(GifFileType* gif, GifByteType* buffer, int wanted) {
  auto& unread = *static_cast<std::string_view*>(gif->UserData);
  const std::size_t count = unread.copy(reinterpret_cast<char*>(buffer), wanted);
  unread.remove_prefix(count);
  return static_cast<int>(count);
}

[[noreturn]] void fail(const ImageFile& file, int error) {
  const char* const cause = GifErrorString(error);
  file.fail(cause ? cause : "the GIF file is damaged");
}

// Reads up to the first frame's pixels, and gives the index of its transparent colour.
int seek_first_frame(GifFileType& gif, const ImageFile& file) {
  GraphicsControlBlock control{.TransparentColor = NO_TRANSPARENT_COLOR};
  GifRecordType record = UNDEFINED_RECORD_TYPE;
  while (DGifGetRecordType(&gif, &record) == GIF_OK && record == EXTENSION_RECORD_TYPE) {
    int code = 0;
    GifByteType* block = nullptr;
    if (DGifGetExtension(&gif, &code, &block) != GIF_OK) fail(file, gif.Error);
    if (block && code == GRAPHICS_EXT_FUNC_CODE) DGifExtensionToGCB(block[0], block + 1, &control);
    while (block) {
      if (DGifGetExtensionNext(&gif, &block) != GIF_OK) fail(file, gif.Error);
    }
  }
  if (record != IMAGE_DESC_RECORD_TYPE || DGifGetImageDesc(&gif) != GIF_OK) fail(file, gif.Error);
  return control.TransparentColor;
}

std::vector<int> rows_in_file_order(const GifImageDesc& frame) {
  struct Pass {
    int first;
    int step;
  };
  const auto passes = frame.Interlace ? std::vector<Pass>{{0, 8}, {4, 8}, {2, 4}, {1, 2}}
                                      : std::vector<Pass>{{0, 1}};
  std::vector<int> rows;
  for (const Pass pass : passes) {
    for (int y = pass.first; y < frame.Height; y += pass.step) rows.push_back(y);
  }
  return rows;
}

}  // namespace

StoredImage decode_gif(const ImageFile& file) {
  std::string_view bytes = file.bytes;
  int error = 0;
  const std::unique_ptr<GifFileType, GifRelease> gif(DGifOpen(&bytes, read_bytes, &error));
  if (!gif) fail(file, error);
  const int transparent = seek_first_frame(*gif, file);
  const GifImageDesc& frame = gif->Image;
  const ColorMapObject* const palette = frame.ColorMap ? frame.ColorMap : gif->SColorMap;
  if (!palette || frame.Width <= 0) file.fail("the GIF file has no colours or width");

  StoredImage image{file.allocate(std::max(gif->SWidth, frame.Left + frame.Width),
                                  std::max(gif->SHeight, frame.Top + frame.Height))};
  std::vector<GifPixelType> line(frame.Width);
  for (const int y : rows_in_file_order(frame)) {
    image.is_incomplete = DGifGetLine(gif.get(), line.data(), frame.Width) != GIF_OK;
    if (image.is_incomplete) break;
    std::uint32_t* const row = image.rgba.row(frame.Top + y) + frame.Left;
    for (int x = 0; x < frame.Width; ++x) {
      if (line[x] == transparent || line[x] >= palette->ColorCount) continue;
      const GifColorType color = palette->Colors[line[x]];
      row[x] = std::bit_cast<std::uint32_t>(RgbaBytes{color.Red, color.Green, color.Blue, 255});
    }
  }
  return image;
}

}  // namespace askew::dom
