#pragma once

#include "layout/context.h"

namespace askew::layout {

// The natural size of an outermost <svg>, which is sized as a replaced box.
dom::NaturalSize svg_natural_size(const LayoutInput& input, const css::StyledNode& svg);

// Fills in `svg` and `children` of an outermost <svg> whose box is final.
void lay_out_svg_content(Context& context, Fragment& fragment);

// Fills in `svg` of a CSS box whose clip, mask or filter names an SVG element; otherwise does
// nothing.
void attach_svg_references(Context& context, Fragment& fragment);

// What the transform of a Kind::Svg fragment measures against, in its user space.
// https://drafts.csswg.org/css-transforms-1/#transform-box
Rect svg_reference_box(const Fragment& fragment);

// Whether a clip, mask or filter of `style` is an SVG element.
bool names_svg_element(const css::Style& style);

}  // namespace askew::layout
