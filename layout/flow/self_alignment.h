#pragma once

#include "layout/context.h"

// justify-self and align-self for boxes in block flow and out of flow, as physical edges.
// https://drafts.csswg.org/css-align-3/#self-alignment
namespace askew::layout {

bool stretches(css::Alignment alignment);

StaticPosition::Edge horizontal_edge(css::Alignment alignment, const css::Style& own,
                                     const css::Style& container);
StaticPosition::Edge vertical_edge(css::Alignment alignment);

// How much of the `free` space goes before a box that is aligned to `edge`.
double offset_for(StaticPosition::Edge edge, double free);

}  // namespace askew::layout
