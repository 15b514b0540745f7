#pragma once

#include <optional>

#include "transforms/scene.h"

namespace askew::transforms {

struct Hit {
  const layout::Fragment* fragment = nullptr;  // Its `node` is never null.
  Point local;                                 // From the top left of the fragment's box.
};

// The frontmost box, text or shape under a point of the viewport. What a <use> copies counts as
// the <use>, with no `local`.
std::optional<Hit> hit_test(const Scene& scene, Point point);

}  // namespace askew::transforms
