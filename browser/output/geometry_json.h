#pragma once

#include "browser/output/json.h"
#include "geometry/matrix.h"

// How every command's JSON spells geometry.
namespace askew::browser {

inline Json json_of(Point point) { return Json::object({{"x", point.x}, {"y", point.y}}); }
inline Json json_of(Point3 point) { return json_of(Point{point.x, point.y}).add("z", point.z); }
inline Json json_of(const Matrix& matrix) { return Json::array_of(matrix.columns()); }

inline Json json_of(Size size) {
  return Json::object({{"width", size.width}, {"height", size.height}});
}

inline Json json_of(const Rect& rect) {
  return json_of(rect.origin()).add("width", rect.width).add("height", rect.height);
}

}  // namespace askew::browser
