#include "layout/flow/list_marker.h"

#include "layout/sizing.h"

namespace askew::layout {

// https://drafts.csswg.org/css-lists-3/#list-style-position-outside
MarkerPlace place_outside_marker(Context& context, const Box& item, const LaidOut& laid_out,
                                 const LogicalEdges& floats) {
  const Box& box = *item.outside_marker();
  MarkerPlace place;
  place.marker.laid_out =
      context.lay_out(box, {.inline_size = context.content_inline_sizes(box).max_content});
  const LogicalSize size = place.marker.laid_out->size();
  const double ascent = place.marker.laid_out->first_baseline.value_or(size.block_size);
  const double content_start = laid_out.border.block_start + laid_out.padding.block_start;

  place.baseline = std::max(laid_out.first_baseline.value_or(0), content_start + ascent);
  if (laid_out.first_baseline) {
    place.content_shift = place.baseline - *laid_out.first_baseline;
  } else {
    place.least_content_block_size = size.block_size;
  }
  place.marker.offset.inline_offset = is_rtl(*item.style)
                                          ? laid_out.size().inline_size - floats.line_right
                                          : floats.line_left - size.inline_size;
  place.marker.offset.block_offset = place.baseline - ascent;
  return place;
}

}  // namespace askew::layout
