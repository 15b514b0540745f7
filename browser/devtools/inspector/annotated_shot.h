#pragma once

#include <optional>
#include <string>

#include "dom/image.h"
#include "geometry/rect.h"

namespace askew::browser {

class Page;

// Where to look at the page from, in degrees. A positive yaw is from the right, and a positive
// pitch from above.
struct Orbit {
  double yaw = 0;
  double pitch = 0;
  double zoom = 1;
};

struct Annotations {
  std::optional<std::string> overlay;  // A selector, whose first match is marked.
  std::optional<Orbit> orbit;
};

// An area of the page, in the viewport's coordinates, as the inspector shows it. With `framed`, a
// selector, an orbit shows that element's box in place of the whole screen. Throws an Error if a
// selector matches nothing.
dom::Bitmap render_annotated(Page& page, const Annotations& annotations, const Rect& area,
                             const std::optional<std::string>& framed);

}  // namespace askew::browser
