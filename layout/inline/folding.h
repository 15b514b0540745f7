#pragma once

#include "layout/inline/inline_layout.h"

// Lines that hold only text and inline boxes are measured in layout, and get their fragments when
// the Scene or a tool asks for them. See FoldedLines.
namespace askew::layout {

// Sets `may_fold_lines` on the boxes under `root` whose lines nothing else in layout will look
// into.
void allow_folding(Box& root);

struct MeasuredLines {
  // Null if all the lines are phantoms, which are not worth folding.
  std::shared_ptr<const FoldedLines> folded;
  // Set if they would come out the same in any room of at least this inline size.
  std::optional<double> least_room;
};

// For a box that may fold its lines, where no float narrows them.
MeasuredLines measure_lines(Context& context, const InlineLayout& content, double inline_size);

// The children that were left out. `origin` is as for append_line().
std::vector<Placed> unfold_lines(Context& context, const FoldedLines& lines, LogicalOffset origin);

}  // namespace askew::layout
