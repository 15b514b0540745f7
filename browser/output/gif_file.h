#pragma once

#include <memory>
#include <string>

#include "dom/image.h"

struct GifFileType;

// https://www.w3.org/Graphics/GIF/spec-gif89a.txt
namespace askew::browser {

// An opaque GIF that loops for ever. Each frame stores the rectangle that it changes, with a
// palette of its own. Anything here may throw an Error.
class GifAnimation {
 public:
  // Delays are in hundredths of a second, and viewers slow down any that is under two.
  static constexpr int kHighestRate = 50;

  explicit GifAnimation(int frames_per_second);
  GifAnimation(const GifAnimation&) = delete;
  GifAnimation& operator=(const GifAnimation&) = delete;

  void add_frame(const dom::Bitmap& frame);  // All have the first one's size.
  std::string finish();

 private:
  void write_header(const dom::Bitmap& frame);
  void write_delay();

  int frames_per_second_;
  int frame_count_ = 0;
  dom::Bitmap last_frame_;
  std::string bytes_;
  std::unique_ptr<GifFileType, void (*)(GifFileType*)> file_;  // It writes into `bytes_`.
};

}  // namespace askew::browser
