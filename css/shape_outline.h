#pragma once

#include "css/values/paint_values.h"
#include "geometry/path.h"

// The geometry of the basic shapes, for clips and motion paths.
// https://drafts.csswg.org/css-shapes-1/#basic-shape-functions
namespace askew::css {

RoundedRect inset_outline(const InsetShape& shape, const Rect& box);

// Each starts where a motion path does, and the closed ones run clockwise. `center` is from the
// top left of `box`.
Path ellipse_outline(const EllipseShape& shape, Point center, const Rect& box);
Path polygon_outline(const PolygonShape& shape, const Rect& box);
Path command_outline(const CommandShape& shape, const Rect& box);

// How far a point is from the sides of a box of `size`, along each axis.
struct SideDistances {
  SideDistances(Point point, Size size);

  Size closest;
  Size farthest;
};

}  // namespace askew::css
