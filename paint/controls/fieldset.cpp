#include "paint/controls/fieldset.h"

#include <algorithm>

namespace askew::paint {

const layout::Fragment* legend_of(const layout::Fragment& fragment) {
  return fragment.has_legend ? &fragment.children.front() : nullptr;
}

layout::Fragment fieldset_frame(const layout::Fragment& fieldset, const layout::Fragment& legend) {
  const Side side = fieldset.style().physical(LogicalSide::BlockStart);
  const double thickness = side == Side::Top ? legend.box.height : legend.box.width;
  Edges drop;
  drop[side] = std::max(0.0, (thickness - fieldset.border[side]) / 2);
  layout::Fragment frame{{.node = fieldset.node}, fieldset.box.inset(drop)};
  frame.border = fieldset.border;
  frame.padding = fieldset.padding + drop * -1;
  return frame;
}

Rect legend_gap(const layout::Fragment& fieldset, const layout::Fragment& legend) {
  const Side side = fieldset.style().physical(LogicalSide::BlockStart);
  if (side == Side::Top) {
    return {legend.box.x, fieldset.box.y, legend.box.width,
            std::max(legend.box.height, fieldset.border.top)};
  }
  const double width = std::max(legend.box.width, fieldset.border[side]);
  return {side == Side::Left ? fieldset.box.x : fieldset.box.right() - width, legend.box.y, width,
          legend.box.height};
}

}  // namespace askew::paint
