#pragma once

#include "layout/sizing.h"

// The rules of block flow that concern one box at a time.
namespace askew::layout {

bool has_inline_children(const Box& box);

// Whether a block-level box lays its content out apart from its parent's floats and margins.
bool is_independent(const Box& box);

// Whether an `auto` inline size fits the content of a float or block-level box inside `parent`.
bool shrinks_to_fit(const Box& box, const css::Style& parent);

// What percentage block sizes refer to inside a block container.
std::optional<double> percentage_block_size_inside(const Context& context, const Box& box,
                                                   const Sizer& sizer,
                                                   const Constraints& constraints);

// Where the border box of a block-level box starts, from the left of `room`. Gives `auto` margins
// their used values.
double align_in_room(const Box& box, const css::Style& parent, double inline_size, double room,
                     LogicalEdges& margin);

// Where text-align and text-indent put the start of a line with nothing on it.
double empty_line_offset(const css::Style& container, double room);

StaticPosition static_position_in_flow(const css::Style& style, const css::Style& parent,
                                       const LogicalRect& area);

// The baseline that a block-level box offers to an inline-block round it.
std::optional<double> last_baseline_for_parent(const Box& box, const LaidOut& laid_out,
                                               const LogicalEdges& margin);

// How much of the `free` space goes before a box that is aligned to `edge`.
double offset_for(StaticPosition::Edge edge, double free);

void move_in_block_axis(Placed& placed, double distance);
void move_content(LaidOut& box, double distance);  // All its children, lines and baselines.

}  // namespace askew::layout
