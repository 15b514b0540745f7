#include <array>
#include <bit>
#include <csetjmp>
#include <cstdio>
#include <cstdlib>
#include <span>

#include "base/handle.h"
#include "dom/decoders/decoders.h"

// Each of these needs what comes before it.
// clang-format off
#include <jpeglib.h>
#include <jerror.h>
// clang-format on

namespace askew::dom {
namespace {

using namespace std::string_view_literals;

constexpr int kExifMarker = JPEG_APP0 + 1;
constexpr int kIccMarker = JPEG_APP0 + 2;
// A scan of a few bytes can cost a pass over the whole image. Encoders write about ten, and
// Chromium gives up at the same number.
constexpr int kTooManyScans = 100;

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
    errors_.emit_message = [](j_common_ptr jpeg, int /*level*/) {
      static_cast<JpegReader*>(jpeg->client_data)->has_run_out_ |=
          jpeg->err->msg_code == JWRN_JPEG_EOF;
    };
    progress_.progress_monitor = [](j_common_ptr jpeg) {
      auto& self = *static_cast<JpegReader*>(jpeg->client_data);
      if (self.jpeg_.input_scan_number < kTooManyScans) return;
      self.message_ = {"the JPEG file has too many scans"};
      std::longjmp(self.failure_, 1);
    };
  }
  ~JpegReader() { jpeg_destroy_decompress(&jpeg_); }
  JpegReader(const JpegReader&) = delete;
  JpegReader& operator=(const JpegReader&) = delete;

  bool read_header(std::string_view bytes) {
    if (setjmp(failure_) != 0) return false;
    jpeg_create_decompress(&jpeg_);
    jpeg_mem_src(&jpeg_, reinterpret_cast<const unsigned char*>(bytes.data()), bytes.size());
    jpeg_save_markers(&jpeg_, kExifMarker, 0xFFFF);
    jpeg_save_markers(&jpeg_, kIccMarker, 0xFFFF);
    jpeg_read_header(&jpeg_, TRUE);
    jpeg_.out_color_space = jpeg_.num_components == 4 ? JCS_CMYK : JCS_EXT_RGBA;
    return true;
  }

  void use_cairo_format() {
    jpeg_.out_color_space =
        std::endian::native == std::endian::little ? JCS_EXT_BGRA : JCS_EXT_ARGB;
  }

  bool read_pixels(Bitmap& bitmap) {
    if (setjmp(failure_) != 0) return false;
    jpeg_.progress = &progress_;
    jpeg_start_decompress(&jpeg_);
    // Past the file's end libjpeg makes up grey rows, unless earlier scans have covered them.
    while (jpeg_.output_scanline < jpeg_.output_height &&
           (!has_run_out_ || jpeg_.progressive_mode)) {
      auto* row = reinterpret_cast<JSAMPROW>(bitmap.row(static_cast<int>(jpeg_.output_scanline)));
      jpeg_read_scanlines(&jpeg_, &row, 1);
    }
    return true;
  }

  std::string icc_profile() {
    JOCTET* bytes = nullptr;
    unsigned length = 0;
    if (setjmp(failure_) != 0) return {};
    if (!jpeg_read_icc_profile(&jpeg_, &bytes, &length)) return {};
    const Handle<JOCTET, std::free> owner(bytes);
    return {bytes, bytes + length};
  }

  bool has_run_out() const { return has_run_out_; }
  const jpeg_decompress_struct& header() const { return jpeg_; }
  const char* message() const { return message_.data(); }

 private:
  jpeg_decompress_struct jpeg_{};
  jpeg_error_mgr errors_{};
  jpeg_progress_mgr progress_{};
  std::jmp_buf failure_{};
  std::array<char, JMSG_LENGTH_MAX> message_{};
  bool has_run_out_ = false;
};

Orientation orientation_of(const jpeg_decompress_struct& header) {
  constexpr std::string_view kExif = "Exif\0\0"sv;
  for (auto* marker = header.marker_list; marker; marker = marker->next) {
    const std::string_view data(reinterpret_cast<const char*>(marker->data), marker->data_length);
    if (data.starts_with(kExif)) return exif_orientation(data.substr(kExif.size()));
  }
  return {};
}

// JPEG files hold inks inverted, so each is already the light that it leaves. As in Chromium, a
// profile for the inks is not used.
void convert_inks(Bitmap& bitmap, std::size_t rows) {
  for (std::uint32_t& pixel : std::span(bitmap.pixels).first(rows * bitmap.width)) {
    RgbaBytes inks = std::bit_cast<RgbaBytes>(pixel);
    for (std::size_t i = 0; i < 3; ++i) inks[i] = inks[i] * inks[3] / 255;
    inks[3] = 255;
    pixel = std::bit_cast<std::uint32_t>(inks);
  }
}

}  // namespace

StoredImage decode_jpeg(const ImageFile& file) {
  JpegReader reader;
  if (!reader.read_header(file.bytes)) file.fail(reader.message());
  const jpeg_decompress_struct& header = reader.header();
  StoredImage image{.rgba = file.allocate(header.image_width, header.image_height),
                    .orientation = orientation_of(header),
                    .profile = {.icc = reader.icc_profile()}};
  if (!file.wants_pixels) return image;
  image.is_in_cairo_format = header.out_color_space != JCS_CMYK && image.profile.icc.empty();
  if (image.is_in_cairo_format) reader.use_cairo_format();
  const bool has_failed = !reader.read_pixels(image.rgba);
  if (has_failed && header.output_scanline == 0) file.fail(reader.message());
  image.is_incomplete = has_failed || reader.has_run_out();
  if (header.out_color_space == JCS_CMYK) convert_inks(image.rgba, header.output_scanline);
  return image;
}

}  // namespace askew::dom
