#pragma once

#include "dom/image.h"
#include "paint/effects/pixels.h"

namespace askew::paint {

// Pixels at a place in a filter's own space. It is transparent everywhere else.
struct FilterImage {
  PixelArea area;
  dom::Bitmap bitmap;
  bool in_linear_rgb = false;

  static FilterImage transparent(const PixelArea& area);

  // The same picture, cut or padded to `wanted`.
  FilterImage over(const PixelArea& wanted) const&;
  FilterImage over(const PixelArea& wanted) &&;
  // `wanted`, where what is past the edges is made up from what is inside them.
  enum class Edge { Duplicate, Wrap, Mirror };
  FilterImage extended(const PixelArea& wanted, Edge edge) const;
};

}  // namespace askew::paint
