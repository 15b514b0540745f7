#pragma once

#include <span>
#include <vector>

#include "geometry/matrix.h"
#include "paint/compose/kernel.h"

namespace askew::paint {

// Adds the pixels of `window`, whose sides are whole numbers, that have their centres in all the
// half-planes. A pixel that is on a line belongs to just one of a half-plane and its negation, so
// regions that share a side leave no seam.
void scan_region(std::span<const Linear> half_planes, const Rect& window,
                 std::vector<PixelRun>& runs);

// The same half-plane for points that `to_old` maps into its old coordinates.
Linear pulled_back(const Linear& half_plane, const Matrix& to_old);

}  // namespace askew::paint
