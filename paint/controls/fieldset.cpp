#include "paint/controls/fieldset.h"

#include <algorithm>

namespace askew::paint {

const layout::Fragment* legend_of(const layout::Fragment& fragment) {
  return fragment.has_legend ? &fragment.children.front() : nullptr;
}

layout::Fragment fieldset_frame(const layout::Fragment& fieldset, const layout::Fragment& legend) {
  const double drop = std::max(0.0, (legend.box.height - fieldset.border.top) / 2);
  return {.node = fieldset.node,
          .box = fieldset.box.inset({.top = drop}),
          .border = fieldset.border,
          .padding = fieldset.padding + Edges{.top = -drop}};
}

Rect legend_gap(const layout::Fragment& fieldset, const layout::Fragment& legend) {
  return {legend.box.x, fieldset.box.y, legend.box.width,
          std::max(legend.box.height, fieldset.border.top)};
}

}  // namespace askew::paint
