#pragma once

#include <optional>

#include "geometry/matrix.h"
#include "geometry/polygon.h"

// Mapping areas of the plane z = 0 through a matrix, with care for what lies behind the eye.
// https://drafts.csswg.org/css-transforms-2/#processing-of-perspective-transformed-boxes
namespace askew::inline geometry {

// The part of `rect`, in its own coordinates, that is before the eye and lands inside `window`.
Polygon visible_part(const Matrix& matrix, const Rect& rect, const Rect& window);

// Where that part lands.
Polygon project(const Matrix& matrix, const Rect& rect, const Rect& window = Rect::everything());

// The bounds of where `rect` lands. An empty rectangle still has a place and a length.
Rect project_bounds(const Matrix& matrix, const Rect& rect);

// The point of the plane that lands on `point`: where a ray along z meets it. Nothing if the plane
// is seen edge-on, or is behind the eye there.
std::optional<Point> unproject(const Matrix& matrix, Point point);

}  // namespace askew::inline geometry
