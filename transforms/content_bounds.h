#pragma once

#include <optional>
#include <unordered_map>

#include "layout/fragment.h"

namespace askew::transforms {

// For each block whose content stays where layout put it, a rectangle round all of that content's
// boxes and glyphs. It lets the Scene pass over what is out of sight, and lasts as long as the
// layout.
class ContentBounds {
 public:
  explicit ContentBounds(const layout::FragmentTree& tree);

  // In the coordinates of the block's box. Nothing if something in it is transformed,
  // fixed or sticky, or has its containing block outside.
  std::optional<Rect> of(const layout::Fragment& block) const;

 private:
  struct Extent;

  Extent measure(const layout::Fragment& fragment);
  Extent measure_content(const layout::Fragment& fragment);

  const css::StyledNode* overflow_source_;
  std::unordered_map<const layout::Fragment*, Rect> bounds_;
};

}  // namespace askew::transforms
