#include "browser/shot/screenshot.h"

#include <algorithm>
#include <cmath>

#include "base/error.h"
#include "base/limits.h"
#include "browser/output/version.h"
#include "browser/page/page.h"

namespace askew::browser {
namespace {

constexpr std::uint32_t kMaskColor = 0xFFFF00FF;

// Layout leaves errors far smaller than this, which must not add a row of pixels.
constexpr double kEdgeTolerance = 1e-3;

Rect whole_pixels(const Rect& pixels) { return pixels.outset(-kEdgeTolerance).rounded_out(); }

void fill(dom::Bitmap& bitmap, const Rect& pixels, std::uint32_t color) {
  const Size size{static_cast<double>(bitmap.width), static_cast<double>(bitmap.height)};
  const Rect part = whole_pixels(pixels).intersected(Rect::at({}, size));
  if (pixels.empty() || part.empty()) return;
  for (int y = static_cast<int>(part.y); y < part.bottom(); ++y) {
    std::fill_n(bitmap.row(y) + static_cast<int>(part.x), static_cast<int>(part.width), color);
  }
}

// Cairo's surfaces have a limit on their height, so a taller picture is put together from strips.
dom::Bitmap render_in_strips(Page& page, const Rect& area) {
  constexpr int kStripRows = 15'360;
  // Drawn on each side of a strip and thrown away, for backdrop filters to read.
  constexpr int kOverlapRows = 384;
  constexpr double kLargestCount = 1e15;  // Keeps a count within std::size_t.
  const double scale = page.options().device_scale;
  const double width = std::max(1.0, std::round(area.width * scale));
  const double height = std::round(area.height * scale);
  limits::kOutputPixels.enforce(static_cast<std::size_t>(std::min(width * height, kLargestCount)),
                                page.document().file);

  dom::Bitmap whole(static_cast<int>(width), static_cast<int>(height));
  for (int top = 0; top < whole.height; top += kStripRows) {
    const int bottom = std::min(top + kStripRows, whole.height);
    const int first = std::max(top - kOverlapRows, 0);
    const int last = std::min(bottom + kOverlapRows, whole.height);
    const dom::Bitmap& strip =
        page.render({area.x, area.y + first / scale, area.width, (last - first) / scale});
    std::copy(strip.row(top - first), strip.row(bottom - first), whole.row(top));
  }
  return whole;
}

}  // namespace

Rect area_of(Page& page, const dom::Element& element) {
  const Rect box = page.bounding_client_rect(element);
  const double scale = page.options().device_scale;
  return box.empty() ? Rect{} : whole_pixels(box.scaled(scale)).scaled(1 / scale);
}

Rect framed_area(Page& page, const Framing& framing) {
  const Size viewport = page.options().viewport;
  if (framing.element) {
    const Rect area = area_of(page, page.select_first(*framing.element));
    if (area.empty()) {
      throw Error(page.document().file + ": '" + *framing.element + "' has no area to show");
    }
    return area;
  }
  if (!framing.full_page) return Rect::at({}, viewport);
  page.scroll_to(nullptr, {});
  const Rect range = page.visible_scene().scrollers.front().range;
  return whole_pixels(
      {range.x, range.y, viewport.width + range.width, viewport.height + range.height});
}

Screenshot::Screenshot(Page& page, const Rect& area, const Framing& framing) {
  if (framing.is_annotated()) {
    edited_ = render_annotated(page, framing.annotations, area, framing.element);
  } else if (area.height * page.options().device_scale > limits::kOutputSide.value) {
    edited_ = render_in_strips(page, area);
  } else {
    rendered_ = &page.render(area);
  }
  for (const std::string& selector : framing.masks) {
    for (const dom::Element* element : page.select(selector)) {
      const Rect box = page.bounding_client_rect(*element).moved(-area.origin());
      fill(edit(), box.scaled(page.options().device_scale), kMaskColor);
    }
  }
}

dom::Bitmap& Screenshot::edit() {
  if (!edited_) edited_ = *rendered_;
  return *edited_;
}

std::vector<PngText> provenance_of(const Page& page) {
  std::string fonts;
  for (const std::string& face : page.used_fonts()) fonts += (fonts.empty() ? "" : "\n") + face;
  return {{std::string(kSoftwareKeyword), std::string(program_version())},
          {std::string(kFontsKeyword), fonts}};
}

}  // namespace askew::browser
