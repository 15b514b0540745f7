#pragma once

#include "layout/svg/svg_filter.h"
#include "paint/filters/filter_image.h"

// The primitives that read the pixels round the one that they make. Each gives the part of `input`
// that has all its neighbours there.
namespace askew::paint {

// The least or the most of each channel within so many pixels across and down.
FilterImage apply_morphology(FilterImage input, bool dilates, int x_radius, int y_radius);

FilterImage convolve_matrix(const FilterImage& input,
                            const layout::primitive::ConvolveMatrix& matrix);

// Covers the area of `map`. A full channel there moves a pixel by half of `scale`, in pixels.
FilterImage displace(const FilterImage& input, const FilterImage& map,
                     const layout::primitive::DisplacementMap& channels, Point scale);

}  // namespace askew::paint
