#include "transforms/builder/folded_lines.h"

#include <algorithm>

#include "transforms/ink.h"

namespace askew::transforms {
namespace {

// Whether it can matter far from its own boxes. These properties change with no new layout, so
// layout cannot allow for them.
bool reaches_far(const css::Style& style) {
  return !style.text_shadow.empty() || !style.box_shadow.empty() || style.text_stroke_width > 0 ||
         style.outline_style != css::LineStyle::None || !style.border_image_source.is_none() ||
         !style.filter.empty() || !style.backdrop_filter.empty() || style.box_reflect.mirror ||
         style.mix_blend_mode != css::BlendMode::Normal ||
         style.scroll_snap_align != css::SnapAlignment{};
}

}  // namespace

bool needs_lines(const layout::Fragment& block, const Walk& walk) {
  if (walk.build->options.placing == Placing::All) return true;
  // Under a transform, the bounds of all the lines would overflow by more than the lines do.
  if (walk.under_transform || walk.parent_space->maps_all_children) return true;
  const layout::FoldedLines& lines = *block.folded;
  double reach = walk.decoration_reach;
  for (const layout::FoldedLines::Node& each : lines.nodes) {
    const css::Style& style = each.node->style();
    if (reaches_far(style)) return true;
    reach = std::max(reach, decoration_reach(style));
  }
  const Rect ink =
      block.from_lines(lines.boxes.outset(reach + 1).united(lines.glyph_ink.outset(1)));
  return ink.moved(walk.paint_offset()).intersects(walk.wanted);
}

}  // namespace askew::transforms
