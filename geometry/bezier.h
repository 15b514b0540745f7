#pragma once

#include "geometry/path.h"

namespace askew::inline geometry {

// The point of a cubic Bézier curve that starts at `from`, where `t` runs from 0 to 1.
inline Point point_on_curve(Point from, const Path::Segment& curve, double t) {
  const double s = 1 - t;
  return from * (s * s * s) + curve.control1 * (3 * s * s * t) + curve.control2 * (3 * s * t * t) +
         curve.to * (t * t * t);
}

}  // namespace askew::inline geometry
