#pragma once

#include <string>
#include <vector>

#include "browser/output/png_file.h"
#include "browser/shot/framing.h"
#include "dom/image.h"
#include "geometry/rect.h"

namespace askew::dom {
struct Element;
}

namespace askew::browser {

class Page;

// The area that `framing` picks, in the viewport's coordinates. Throws an Error if it is empty.
Rect framed_area(Page& page, const Framing& framing);
// The device pixels that the element's bounding box touches, in the same coordinates. May be empty.
Rect area_of(Page& page, const dom::Element& element);

// A picture of a page. It may borrow the page's pixels, so it lasts only until the page changes.
class Screenshot {
 public:
  Screenshot(Page& page, const Rect& area, const Framing& framing);

  const dom::Bitmap& bitmap() const { return edited_ ? *edited_ : *rendered_; }

 private:
  dom::Bitmap& edit();

  const dom::Bitmap* rendered_ = nullptr;
  std::optional<dom::Bitmap> edited_;
};

// What a PNG file records of how it was made, so that a later difference can be explained.
inline constexpr std::string_view kSoftwareKeyword = "Software";
inline constexpr std::string_view kFontsKeyword = "Fonts";  // A line for each face.
std::vector<PngText> provenance_of(const Page& page);

}  // namespace askew::browser
