#include <array>
#include <bit>
#include <csetjmp>
#include <cstdio>

#include "dom/decoders/decoders.h"

// It needs <cstdio> first.
#include <jpeglib.h>

namespace askew::dom {
namespace {

using namespace std::string_view_literals;

constexpr int kExifMarker = JPEG_APP0 + 1;
constexpr unsigned kUpright = 1;

// libjpeg reports an error by a long jump, so the steps that call it hold nothing to destroy.
class JpegReader {
 public:
  JpegReader() {
    jpeg_.err = jpeg_std_error(&errors_);
    jpeg_.client_data = this;
    errors_.error_exit = [](j_common_ptr jpeg) {
      auto& self = *static_cast<JpegReader*>(jpeg->client_data);
      jpeg->err->format_message(jpeg, self.message_.data());
      std::longjmp(self.failure_, 1);
    };
    errors_.output_message = [](j_common_ptr) {};
  }
  ~JpegReader() { jpeg_destroy_decompress(&jpeg_); }
  JpegReader(const JpegReader&) = delete;
  JpegReader& operator=(const JpegReader&) = delete;

  bool read_header(std::string_view bytes) {
    if (setjmp(failure_) != 0) return false;
    jpeg_create_decompress(&jpeg_);
    jpeg_mem_src(&jpeg_, reinterpret_cast<const unsigned char*>(bytes.data()), bytes.size());
    jpeg_save_markers(&jpeg_, kExifMarker, 0xFFFF);
    jpeg_read_header(&jpeg_, TRUE);
    jpeg_.out_color_space = jpeg_.num_components == 4 ? JCS_CMYK : JCS_EXT_RGBA;
    return true;
  }

  bool read_pixels(Bitmap& bitmap) {
    if (setjmp(failure_) != 0) return false;
    jpeg_start_decompress(&jpeg_);
    while (jpeg_.output_scanline < jpeg_.output_height) {
      auto* row = reinterpret_cast<JSAMPROW>(bitmap.row(static_cast<int>(jpeg_.output_scanline)));
      jpeg_read_scanlines(&jpeg_, &row, 1);
    }
    return true;
  }

  const jpeg_decompress_struct& header() const { return jpeg_; }
  const char* message() const { return message_.data(); }

 private:
  jpeg_decompress_struct jpeg_{};
  jpeg_error_mgr errors_{};
  std::jmp_buf failure_{};
  std::array<char, JMSG_LENGTH_MAX> message_{};
};

// The Orientation tag in the first directory of Exif's TIFF structure.
unsigned orientation_in(std::string_view tiff) {
  constexpr unsigned kOrientationTag = 0x112;
  constexpr std::size_t kEntryBytes = 12;
  const auto number = [&](std::size_t offset, std::size_t size) {
    unsigned value = 0;
    for (std::size_t i = 0; i < size && offset + size <= tiff.size(); ++i) {
      const std::size_t at = offset + (tiff.starts_with("II") ? size - 1 - i : i);
      value = value << 8 | static_cast<unsigned char>(tiff[at]);
    }
    return value;
  };
  const std::size_t directory = number(4, 4);
  for (std::size_t i = 0; i < number(directory, 2); ++i) {
    const std::size_t entry = directory + 2 + i * kEntryBytes;
    if (number(entry, 2) == kOrientationTag) return number(entry + 8, 2);
  }
  return kUpright;
}

unsigned orientation_of(const jpeg_decompress_struct& header) {
  constexpr std::string_view kExif = "Exif\0\0"sv;
  for (auto* marker = header.marker_list; marker; marker = marker->next) {
    const std::string_view data(reinterpret_cast<const char*>(marker->data), marker->data_length);
    if (data.starts_with(kExif)) return orientation_in(data.substr(kExif.size()));
  }
  return kUpright;
}

// Cameras store the sensor's rows, and say which way is up.
Bitmap turned_upright(Bitmap stored, unsigned orientation) {
  if (orientation <= kUpright || orientation > 8) return stored;
  const bool transposed = orientation >= 5;
  const bool mirror_x = orientation == 2 || orientation == 3 || orientation >= 7;
  const bool mirror_y =
      orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
  Bitmap upright =
      transposed ? Bitmap(stored.height, stored.width) : Bitmap(stored.width, stored.height);
  for (int y = 0; y < stored.height; ++y) {
    for (int x = 0; x < stored.width; ++x) {
      const int column = mirror_x ? stored.width - 1 - x : x;
      const int row = mirror_y ? stored.height - 1 - y : y;
      (transposed ? upright.row(column)[row] : upright.row(row)[column]) = stored.row(y)[x];
    }
  }
  return upright;
}

// JPEG files hold inks inverted, so each is already the light that it leaves.
void convert_inks(Bitmap& bitmap) {
  for (std::uint32_t& pixel : bitmap.pixels) {
    const auto [cyan, magenta, yellow, black] = std::bit_cast<std::array<std::uint8_t, 4>>(pixel);
    pixel = opaque_pixel(cyan * black / 255, magenta * black / 255, yellow * black / 255);
  }
}

}  // namespace

Bitmap decode_jpeg(std::string_view bytes, std::string_view file) {
  JpegReader reader;
  if (!reader.read_header(bytes)) fail_to_decode(file, reader.message());
  const jpeg_decompress_struct& header = reader.header();
  Bitmap bitmap = allocate_bitmap(header.image_width, header.image_height, file);
  if (!reader.read_pixels(bitmap)) fail_to_decode(file, reader.message());
  if (header.out_color_space == JCS_CMYK) {
    convert_inks(bitmap);
  } else {
    premultiply_rgba(bitmap);
  }
  return turned_upright(std::move(bitmap), orientation_of(header));
}

}  // namespace askew::dom
