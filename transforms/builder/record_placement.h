#pragma once

#include "transforms/builder/planes.h"

namespace askew::transforms {

// Keeps what the walk has decided about an element, and why. `plane` is null if it has none.
void record_placement(const layout::Fragment& fragment, const Walk& walk, const Cause& own_context,
                      const PlaneEntry* plane);

}  // namespace askew::transforms
