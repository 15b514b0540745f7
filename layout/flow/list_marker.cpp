#include "layout/flow/list_marker.h"

#include "layout/sizing.h"

namespace askew::layout {
// https://drafts.csswg.org/css-lists-3/#list-style-position-outside
MarkerPlace place_outside_marker(Context& context, const Box& item, const LaidOut& laid_out,
                                 const Edges& floats) {
  const Box& box = *item.outside_marker;
  MarkerPlace place;
  place.marker.laid_out = context.lay_out(box, {.width = context.content_widths(box).max_content});
  const Size size = place.marker.laid_out->size();
  const double ascent = place.marker.laid_out->first_baseline.value_or(size.height);
  const double content_top = laid_out.fragment.border.top + laid_out.fragment.padding.top;

  place.baseline = std::max(laid_out.first_baseline.value_or(0), content_top + ascent);
  if (laid_out.first_baseline) {
    place.content_shift = place.baseline - *laid_out.first_baseline;
  } else {
    place.least_content_height = size.height;
  }
  place.marker.offset.x =
      is_rtl(*item.style) ? laid_out.size().width - floats.right : floats.left - size.width;
  place.marker.offset.y = place.baseline - ascent;
  return place;
}

}  // namespace askew::layout
