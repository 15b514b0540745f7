#pragma once

#include "layout/context.h"

// A box whose writing mode differs from its parent's is wrapped in one that has the parent's. So
// formatting contexts see all their children in their own terms, and only these functions convert.
// Each takes the wrapper. https://drafts.csswg.org/css-writing-modes-4/#orthogonal-flows
namespace askew::layout {

// Whether `box` is a wrapper whose child's lines run across its own.
inline bool is_orthogonal(const Box& box) {
  return box.wraps_writing_mode &&
         is_vertical(box.style->writing_mode) != is_vertical(*box.style->own_writing_mode);
}

// The box in its own writing mode.
inline const Box& unwrapped(const Box& box) {
  return box.wraps_writing_mode ? box.children.front() : box;
}

LaidOut lay_out_turned(Context& context, const Box& box, const Constraints& constraints);
// These two are Context::content_inline_sizes() and Context::contribution().
IntrinsicSizes turned_content_inline_sizes(Context& context, const Box& box,
                                           std::optional<double> block_size);
IntrinsicSizes turned_contribution(Context& context, const Box& box,
                                   std::optional<double> containing_block_size);

// The block size of an orthogonal wrapper, which is known before its content is laid out.
double orthogonal_block_size(Context& context, const Box& box, const Constraints& constraints);
// The least and the most that its content would like that to be.
IntrinsicSizes orthogonal_content_block_sizes(Context& context, const Box& box,
                                              const Constraints& constraints);

}  // namespace askew::layout
