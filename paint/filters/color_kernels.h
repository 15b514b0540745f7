#pragma once

#include "layout/svg/svg_filter.h"

// The primitives that work on each pixel by itself.
namespace askew::paint {

void convert_to_linear_rgb(dom::Bitmap& bitmap);
void convert_to_srgb(dom::Bitmap& bitmap);

css::Color in_linear_rgb(const css::Color& color);

// Replaces each pixel by `color`, as strong as the pixel's alpha.
void tint(dom::Bitmap& bitmap, const css::Color& color);
void apply_color_matrix(dom::Bitmap& bitmap, const layout::primitive::ColorMatrix& matrix);
void transfer_components(dom::Bitmap& bitmap, const layout::primitive::ComponentTransfer& transfer);
// Sets `below` to k1 * above * below + k2 * above + k3 * below + k4. They are of one size.
void combine_arithmetically(dom::Bitmap& below, const dom::Bitmap& above,
                            const std::array<double, 4>& k);

}  // namespace askew::paint
