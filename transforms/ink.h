#pragma once

#include <span>

#include "layout/fragment.h"

// How far each step of painting can reach, in the fragment's own coordinates. The bounds are kept
// tight, because planes whose bounds cross are split.
namespace askew::transforms {

bool has_box_decorations(const layout::Fragment& fragment);
bool has_background(const css::Style& style);
bool clips_background_to_text(const css::Style& style);

Rect box_ink(const layout::Fragment& fragment);
Rect outline_ink(const layout::Fragment& fragment);  // Empty if it has no outline.
// `decoration_reach` is the most that any decorating ancestor's lines stray from the text's box.
Rect text_ink(const layout::Fragment& fragment, double decoration_reach);
double decoration_reach(const css::Style& style);  // 0 if it has no decoration.

// How far the filters spread their input on each side.
Edges filter_reach(std::span<const css::Filter> filters);

// How far outside its box and glyphs a box with this style can draw, transforms and SVG aside.
// Infinite if it can matter from anywhere.
double ink_reach(const css::Style& style);
double largest_ink_reach(const css::StyledNode& root);

}  // namespace askew::transforms
