#pragma once

#include "transforms/builder/walk.h"

// The effects that treat an element and its descendants as one picture.
// https://drafts.fxtf.org/compositing-2/#compositingandblendingorder
namespace askew::transforms {

// A filter spreads its input, so the clips around it must cut its result instead.
bool is_clipped_as_group(const css::Style& style);

// Filters, the reflection, masks, `opacity` and SVG clips, in that order. `clip` cuts the result.
Nodes with_effects(const layout::Fragment& fragment, const Walk& walk, Nodes content,
                   const Clip* clip, double opacity);

// Draws `content` apart from what is behind it, then blends the two.
Nodes as_group(Nodes content, css::BlendMode mode);

}  // namespace askew::transforms
