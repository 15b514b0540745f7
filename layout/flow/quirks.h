#pragma once

#include "layout/context.h"

// How block flow differs on a page with no doctype. In other modes these all answer "no".
// https://quirks.spec.whatwg.org/
namespace askew::layout {

// Whether a margin is the default one of a paragraph, a heading or the like.
bool has_quirky_margin(const Context& context, const Box& box, LogicalSide side);
// Whether such margins vanish at the ends of `box`.
bool drops_quirky_margins(const Context& context, const Box& box);

// The border-box block size at which the root or <body> fills the viewport; zero for other boxes.
double quirky_least_block_size(const Context& context, const Box& box);

// What percentages refer to inside a block whose own block size is not definite.
std::optional<double> quirky_percentage_block_size(const Context& context, const Box& box,
                                                   std::optional<double> containing_block_size);

}  // namespace askew::layout
