#include "browser/shot/recording.h"

#include <algorithm>
#include <cmath>

#include "base/limits.h"
#include "browser/page/page.h"
#include "browser/shot/screenshot.h"

namespace askew::browser {
namespace {

// A span that is a whole number of frames must not lose its last one to rounding.
constexpr double kFrameTolerance = 1e-6;

Rect area_for_all(Page& page, const Framing& framing, const std::vector<double>& times) {
  if (!framing.element && !framing.full_page) return framed_area(page, framing);
  Rect area;
  for (const double time : times) {
    page.set_time(time);
    // An element that turns may have no area in some frames.
    const bool is_unseen =
        framing.element && page.bounding_client_rect(page.select_first(*framing.element)).empty();
    if (!is_unseen) area = area.united(framed_area(page, framing));
  }
  return area.empty() ? framed_area(page, framing) : area;
}

template <typename Visitor>
void for_each_frame(Page& page, const Framing& framing, const std::vector<double>& times,
                    Visitor visit) {
  const Rect area = area_for_all(page, framing, times);
  for (const double time : times) {
    page.set_time(time);
    visit(Screenshot(page, area, framing).bitmap());
  }
}

dom::Bitmap blank_sheet(std::size_t width, std::size_t height, const std::string& file) {
  limits::kOutputSide.enforce(std::max(width, height), file);
  limits::kOutputPixels.enforce(width * height, file);
  return {static_cast<int>(width), static_cast<int>(height)};
}

}  // namespace

std::string record_animation(Page& page, const Framing& framing, TimeSpan span,
                             int frames_per_second) {
  const auto frames =
      static_cast<std::size_t>((span.to - span.from) * frames_per_second + kFrameTolerance) + 1;
  limits::kRecordedFrames.enforce(frames, page.document().file);
  std::vector<double> times;
  for (std::size_t i = 0; i < frames; ++i) {
    times.push_back(span.from + static_cast<double>(i) / frames_per_second);
  }

  PngAnimation animation(frames_per_second);
  for_each_frame(page, framing, times,
                 [&](const dom::Bitmap& frame) { animation.add_frame(frame); });
  return animation.encode(provenance_of(page));
}

std::string record_filmstrip(Page& page, const Framing& framing, TimeSpan span, int frames,
                             int columns) {
  limits::kRecordedFrames.enforce(frames, page.document().file);
  std::vector<double> times;
  for (int i = 0; i < frames; ++i) {
    times.push_back(std::lerp(span.from, span.to, i / std::max(frames - 1.0, 1.0)));
  }

  const std::size_t across = std::min(columns, frames);
  const std::size_t down = (frames + across - 1) / across;
  dom::Bitmap sheet;
  int index = 0;
  for_each_frame(page, framing, times, [&](const dom::Bitmap& frame) {
    if (index == 0) {
      sheet = blank_sheet(across * frame.width, down * frame.height, page.document().file);
    }
    const int left = index % columns * frame.width;
    const int top = index / columns * frame.height;
    for (int y = 0; y < frame.height; ++y) {
      std::copy_n(frame.row(y), frame.width, sheet.row(top + y) + left);
    }
    ++index;
  });
  return encode_png(sheet, provenance_of(page));
}

}  // namespace askew::browser
