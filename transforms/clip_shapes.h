#pragma once

#include <optional>

#include "transforms/scene.h"

// The regions that an element's properties clip to. `origin` is where the element's local
// coordinates start in the plane. The results are not yet linked into a chain.
namespace askew::transforms {

// For its descendants, by `overflow` or paint containment.
std::optional<Clip> overflow_clip(const layout::Fragment& fragment, Point origin, double scale);
// For itself and its descendants, by `clip`.
std::optional<Clip> rectangle_clip(const layout::Fragment& fragment, Point origin, double scale);
// For itself and its descendants, by a `clip-path` that is a shape.
std::optional<Clip> shape_clip(const layout::Fragment& fragment, Point origin);

}  // namespace askew::transforms
