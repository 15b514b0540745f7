#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "browser/devtools/measure/motion.h"
#include "browser/devtools/measure/svg_dom.h"
#include "geometry/matrix.h"

namespace askew::browser {

struct ResolvedValue {
  std::string_view property;
  std::string value;  // As getComputedStyle() spells it.
};

// Where a box ends up. The matrices take its own coordinates, which start at its border box.
struct BoxGeometry {
  Matrix own;          // Its transformation matrix, with the origin applied.
  Matrix accumulated;  // To the plane into which it is flattened.
  Matrix to_viewport;
  std::vector<Point> quad;  // In the viewport, cut where it passes the eye.
};

// What a script could measure of an element.
struct Measurements {
  const dom::Element* element = nullptr;
  Rect bounding_rect;
  std::vector<Rect> client_rects;
  std::vector<ResolvedValue> style;     // Of the transform properties.
  std::optional<BoxGeometry> geometry;  // Of its first box, if it has one.
  std::optional<SvgAnimatedTransformList> svg_transform;
  MotionReport motion;
};

std::vector<Measurements> measure_elements(Page& page,
                                           const std::vector<const dom::Element*>& elements);

}  // namespace askew::browser
