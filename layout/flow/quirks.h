#pragma once

#include "layout/context.h"

// How block flow differs on a page with no doctype. In other modes these all answer "no".
// https://quirks.spec.whatwg.org/
namespace askew::layout {

// Whether a margin is the default one of a paragraph, a heading or the like.
bool has_quirky_margin(const Context& context, const Box& box, Side side);
// Whether such margins vanish at the ends of `box`.
bool drops_quirky_margins(const Context& context, const Box& box);

// The border-box height at which the root or <body> fills the viewport; zero for other boxes.
double quirky_least_height(const Context& context, const Box& box);

// What percentages refer to inside a block whose own height is not definite.
std::optional<double> quirky_percentage_height(const Context& context, const Box& box,
                                               std::optional<double> containing_height);

}  // namespace askew::layout
