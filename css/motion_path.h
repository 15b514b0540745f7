#pragma once

#include "css/style.h"
#include "geometry/path.h"

// Where the `offset` properties put an element. All coordinates are the element's local ones, which
// start at the border box of a CSS box, and are the user space of an SVG element.
// https://drafts.csswg.org/motion-1/
namespace askew::css {

// What an offset path depends on, besides the element's style.
struct MotionSetting {
  RoundedRect coordinate_box;  // The box of the containing block that `offset-path` names.
  Size own_size;
  const Path* referenced = nullptr;  // The outline of the element that a url() names.
};

struct OffsetPosition {
  Path path;            // A ray is drawn as far as 100%, or as far as the element if that is more.
  double length = 0;    // What 100% stands for.
  double distance = 0;  // The used offset distance: wrapped round a closed path, or clamped.
  Point point;
  double degrees = 0;  // With `offset-rotate` applied.
};

// `style` must have an offset path.
OffsetPosition offset_position(const Style& style, const MotionSetting& setting);

// The point of the element that is put on the path.
Point offset_anchor_in(const Style& style, const Rect& reference_box);

// The id in `offset-path: url(#id)`; null for any other value.
const dom::Url* offset_path_url(const Style& style);

}  // namespace askew::css
