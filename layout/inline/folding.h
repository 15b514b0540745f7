#pragma once

#include "layout/inline/inline_layout.h"

// Lines that hold only text, inline boxes and simple inline blocks are measured in layout, and get
// their fragments when the Scene or a tool asks for them. See FoldedLines.
namespace askew::layout {

// Sets `may_fold_lines` on the boxes under `root` whose lines nothing else in layout will look
// into.
void allow_folding(const LayoutInput& input, Box& root);

// For a box that may fold its lines. Null if they have nothing that is worth folding.
std::shared_ptr<const FoldedLines> measure_lines(Context& context, const InlineLayout& content,
                                                 double inline_size);

// The children that were left out. `origin` is as for append_line().
std::vector<Placed> unfold_lines(Context& context, const FoldedLines& lines, LogicalOffset origin);

}  // namespace askew::layout
