#pragma once

#include <vector>

#include "paint/vector_unit.h"

namespace askew::testing {

// All that this processor can run.
inline std::vector<paint::VectorUnit> vector_units() {
  std::vector<paint::VectorUnit> units;
  for (int unit = 0; unit <= static_cast<int>(paint::best_vector_unit()); ++unit) {
    units.push_back(static_cast<paint::VectorUnit>(unit));
  }
  return units;
}

}  // namespace askew::testing
