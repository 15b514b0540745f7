#pragma once

#include "layout/svg/svg_content.h"

namespace askew::transforms {

// What a value of mask-origin or mask-clip stands for, in the fragment's own coordinates. For a
// CSS box it is the border box, from which painting finds the inner ones.
// https://drafts.fxtf.org/css-masking-1/#the-mask-clip
inline Rect mask_box(const layout::Fragment& fragment, css::VisualBox box) {
  using enum css::VisualBox;
  if (box == NoClip) return Rect::everything();
  if (fragment.kind != layout::Fragment::Kind::Svg) return fragment.box;
  if (box == ViewBox) return fragment.svg->view_box;
  return box == BorderBox || box == StrokeBox ? fragment.svg->stroke_box : fragment.box;
}

}  // namespace askew::transforms
