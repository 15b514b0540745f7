#pragma once

#include "layout/svg/svg_content.h"
#include "paint/draw_context.h"

namespace askew::paint {

// A source for Cairo, in user space, with the pixels that it reads.
struct SvgSource {
  std::shared_ptr<const Bitmap> tile;
  Pattern pattern;  // Null if the brush draws nothing.
};

// `tile` is what a pattern brush repeats.
SvgSource make_svg_source(const DrawContext& context, const layout::SvgBrush& brush, double opacity,
                          std::span<const transforms::SceneNode> tile);

}  // namespace askew::paint
