#include "browser/shot/screenshot.h"

#include <algorithm>

#include "base/error.h"
#include "browser/page/page.h"
#include "browser/output/version.h"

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

}  // namespace

Rect framed_area(Page& page, const Framing& framing) {
  const Size viewport = page.options().viewport;
  if (framing.element) {
    const Rect box = page.bounding_client_rect(page.select_first(*framing.element));
    if (box.empty()) {
      throw Error(page.document().file + ": '" + *framing.element + "' has no area to show");
    }
    const double scale = page.options().device_scale;
    return whole_pixels(box.scaled(scale)).scaled(1 / scale);
  }
  if (!framing.full_page) return Rect::at({}, viewport);
  page.scroll_to(nullptr, {});
  const Rect range = page.scene().scrollers.front().range;
  return whole_pixels(
      {range.x, range.y, viewport.width + range.width, viewport.height + range.height});
}

Screenshot::Screenshot(Page& page, const Rect& area, const Framing& framing) {
  if (framing.is_annotated()) {
    edited_ = render_annotated(page, framing.annotations);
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
