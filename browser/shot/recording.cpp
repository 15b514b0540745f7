#include "browser/shot/recording.h"

#include <algorithm>
#include <cmath>

#include "base/limits.h"
#include "base/text.h"
#include "browser/output/gif_file.h"
#include "browser/page/page.h"
#include "browser/shot/screenshot.h"
#include "browser/ui/sketch.h"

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

dom::Bitmap blank_sheet(std::size_t width, std::size_t height, const std::string& file,
                        std::uint32_t color) {
  limits::kOutputSide.enforce(std::max(width, height), file);
  limits::kOutputPixels.enforce(width * height, file);
  return {static_cast<int>(width), static_cast<int>(height), color};
}

// In CSS pixels.
constexpr double kGutter = 12;
constexpr double kCaptionHeight = 20;
constexpr std::uint32_t kSheetColor = 0xFFE4E7EC;

std::string time_text(double seconds) {
  return seconds < 1 && seconds > 0 ? format_number(std::round(seconds * 1000)) + " ms"
                                    : format_number(std::round(seconds * 100) / 100) + " s";
}

// `area` is in device pixels.
void write_caption(dom::Bitmap& sheet, double scale, const Rect& area, Lettering& lettering,
                   double seconds) {
  const TextLook look{theme::kSurface, TextLook::Face::Plain, 13};
  const std::string text = time_text(seconds);
  Sketch sketch(sheet, scale, area.scaled(1 / scale), lettering);
  sketch.write(text, sketch.area().center() - Point{lettering.width(text, look) / 2, 0}, look);
}

}  // namespace

std::string record_animation(Page& page, const Framing& framing, TimeSpan span,
                             int frames_per_second, AnimationFormat format) {
  const auto frames =
      static_cast<std::size_t>((span.to - span.from) * frames_per_second + kFrameTolerance) + 1;
  limits::kRecordedFrames.enforce(frames, page.document().file);
  std::vector<double> times;
  for (std::size_t i = 0; i < frames; ++i) {
    times.push_back(span.from + static_cast<double>(i) / frames_per_second);
  }

  if (format == AnimationFormat::Gif) {
    GifAnimation gif(frames_per_second);
    for_each_frame(page, framing, times, [&](const dom::Bitmap& frame) {
      limits::kOutputSide.enforce(std::max(frame.width, frame.height), page.document().file);
      gif.add_frame(frame);
    });
    return gif.finish();
  }
  PngAnimation animation(frames_per_second);
  for_each_frame(page, framing, times,
                 [&](const dom::Bitmap& frame) { animation.add_frame(frame); });
  return animation.encode(provenance_of(page));
}

std::string record_filmstrip(Page& page, const Framing& framing, TimeSpan span,
                             const Filmstrip& strip) {
  const int frames = strip.frames;
  limits::kRecordedFrames.enforce(frames, page.document().file);
  std::vector<double> times;
  for (int i = 0; i < frames; ++i) {
    times.push_back(std::lerp(span.from, span.to, i / std::max(frames - 1.0, 1.0)));
  }

  const double scale = page.options().device_scale;
  const int gutter = strip.is_bare ? 0 : static_cast<int>(std::lround(kGutter * scale));
  const int caption = strip.is_bare ? 0 : static_cast<int>(std::lround(kCaptionHeight * scale));
  const std::size_t across = std::min(strip.columns, frames);
  const std::size_t down = (frames + across - 1) / across;
  Lettering lettering(page.options().fonts);
  dom::Bitmap sheet;
  int index = 0;
  for_each_frame(page, framing, times, [&](const dom::Bitmap& frame) {
    const int cell_width = frame.width + gutter;
    const int cell_height = frame.height + caption + gutter;
    if (index == 0) {
      sheet = blank_sheet(across * cell_width + gutter, down * cell_height + gutter,
                          page.document().file,
                          strip.is_bare || page.options().transparent ? 0 : kSheetColor);
    }
    const int left = gutter + index % strip.columns * cell_width;
    const int top = gutter + index / strip.columns * cell_height;
    if (!strip.is_bare) {
      const Rect under{left - gutter / 2.0, static_cast<double>(top + frame.height),
                       static_cast<double>(cell_width), caption + gutter / 2.0};
      write_caption(sheet, scale, under, lettering, times[index]);
    }
    for (int y = 0; y < frame.height; ++y) {
      std::copy_n(frame.row(y), frame.width, sheet.row(top + y) + left);
    }
    ++index;
  });
  return encode_png(sheet, provenance_of(page));
}

}  // namespace askew::browser
