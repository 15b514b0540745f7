#pragma once

#include "layout/context.h"

namespace askew::layout {

struct MarkerPlace {
  Placed marker;
  double baseline = 0;                  // The one that it shares with the item's first line.
  double content_shift = 0;             // How far the content must move down to meet that baseline.
  double least_content_block_size = 0;  // For an item with no line, which the marker holds open.
};

// Hangs the outside marker of `item` before its first line. `floats` is how far floats reach into
// the content box there.
MarkerPlace place_outside_marker(Context& context, const Box& item, const LaidOut& laid_out,
                                 const LogicalEdges& floats);

}  // namespace askew::layout
