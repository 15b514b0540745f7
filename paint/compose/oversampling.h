#pragma once

#include "paint/compose/tiles.h"

// A ripmap blurs along the axes of a plane. Where a steep angle folds those towards each other on
// the screen, it must blur along both, and a small plane is smeared along its whole length. Such a
// plane is sampled several times for each pixel instead, in the direction in which it is squeezed.
namespace askew::paint {

// Each level doubles the samples along that axis of the screen.
struct Oversampling {
  int x_levels = 0;
  int y_levels = 0;

  bool is_needed() const { return x_levels + y_levels > 0; }
  Matrix to_samples() const { return Matrix::scaling(1 << x_levels, 1 << y_levels); }
};

// It depends on all of the plane, and not on the window, so that every band agrees.
Oversampling oversampling_for(const TileRequest& request);

}  // namespace askew::paint
