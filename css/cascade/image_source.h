#pragma once

#include <string_view>

#include "css/values/value_context.h"
#include "dom/document.h"

namespace askew::css {

struct ImageSource {
  std::string_view url;  // Empty if the element names no image.
  double density = 1;
  const dom::Element* source = nullptr;  // The <source> that it comes from, if any.

  bool operator==(const ImageSource&) const = default;
};

// What an <img> shows, by its `src`, `srcset` and `sizes` and those of the <picture> round it.
// https://html.spec.whatwg.org/multipage/images.html#select-an-image-source
ImageSource select_image_source(const dom::Element& image, const Environment& environment);

}  // namespace askew::css
