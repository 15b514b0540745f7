#pragma once

#include <span>

#include "css/values/paint_values.h"
#include "dom/image.h"
#include "geometry/matrix.h"

namespace askew::paint {

// What a blur finds past the edges of the bitmap.
enum class BlurEdge { Transparent, Mirror };

// Filters `bitmap` in place. The caller leaves the margin that blurs and shadows spread into.
// `to_pixels` is the affine matrix that the content was drawn under, for the filters' lengths.
void apply_filters(dom::Bitmap& bitmap, std::span<const css::Filter> filters,
                   const css::Color& current_color, const Matrix& to_pixels, BlurEdge edge);

// How many times smaller, as a power of two, content may be drawn and filtered because a wide blur
// leaves no finer detail.
double filter_reduction(std::span<const css::Filter> filters, const Matrix& to_pixels);

// Sets each pixel's alpha to its luminance times its alpha, for use as a mask.
void luminance_to_alpha(dom::Bitmap& bitmap);

}  // namespace askew::paint
