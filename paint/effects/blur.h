#pragma once

#include "paint/effects/coverage.h"
#include "paint/effects/filters.h"

namespace askew::paint {

// Gaussian blurs in place. `sigma` is the standard deviation along each axis, in pixels.
void blur(dom::Bitmap& bitmap, Size sigma, BlurEdge edge);
void blur(Coverage& coverage, Size sigma);

// How many pixels a blur spreads at most.
inline double blur_reach(double sigma) { return std::ceil(3 * sigma); }

}  // namespace askew::paint
