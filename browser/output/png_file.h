#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "dom/image.h"

// https://www.w3.org/TR/png-3/
namespace askew::browser {

struct PngText {
  std::string keyword;
  std::string text;
};

// Made for speed. The file has an alpha channel only if some pixel needs one.
std::string encode_png(const dom::Bitmap& bitmap, const std::vector<PngText>& texts = {},
                       int threads = 1);

// The uncompressed text that a PNG file holds under `keyword`, if any.
std::optional<std::string> png_text(std::string_view png, std::string_view keyword);

// `png` with one more chunk at its end. Readers skip a `type` whose first letter is in lower case.
std::string with_png_chunk(std::string png, std::string_view type, std::string_view data);
// The data of the first chunk of this type, if there is one.
std::optional<std::string_view> png_chunk(std::string_view png, std::string_view type);

std::size_t png_width(std::string_view png);

// An animated PNG that loops for ever. Only the rows that a frame changes are stored.
class PngAnimation {
 public:
  explicit PngAnimation(int frames_per_second) : frames_per_second_(frames_per_second) {}

  void add_frame(const dom::Bitmap& frame);  // All have the first one's size.
  std::string encode(const std::vector<PngText>& texts) const;

 private:
  int frames_per_second_;
  dom::Bitmap last_frame_;
  std::string frame_chunks_;
  std::uint32_t frame_count_ = 0;
  std::uint32_t sequence_number_ = 0;
};

}  // namespace askew::browser
