#include "layout/multicol/positioned_content.h"

#include "layout/multicol/break_plan.h"
#include "layout/positioned/absolute.h"

namespace askew::layout {
namespace {

// A containing block inside the columns, and where it is from the box that is being visited.
struct InnerContainingBlock {
  const LaidOut* box = nullptr;
  LogicalOffset offset;

  InnerContainingBlock seen_from(const Placed& child) const { return {box, offset - child.offset}; }
};

// Boxes inside inline boxes, nested columns and other writing modes are left for page placement,
// which places them whole, from the piece that holds them.
std::shared_ptr<const LaidOut> with_content_of(Context& context,
                                               const std::shared_ptr<const LaidOut>& box,
                                               InnerContainingBlock for_absolute,
                                               InnerContainingBlock for_fixed) {
  if (box->children.empty() || box->columns || !box->source) return box;
  const UnplacedFragment& fragment = box->fragment;
  const InnerContainingBlock own{fragment.kind == Fragment::Kind::Block ? box.get() : nullptr};
  if (fragment.style().position == css::Positioning::Relative) for_fixed = {};
  if (fragment.style().position != css::Positioning::Static) for_absolute = own;
  if (fragment.node && context.input().holds_fixed(*fragment.node, fragment.kind)) {
    for_absolute = for_fixed = own;
  }

  context.spend_steps(box->children.size());
  auto result = std::make_shared<LaidOut>(*box);
  for (Placed& child : result->children) {
    if (child.out_of_flow) {
      const css::Style& style = *child.out_of_flow->style;
      const InnerContainingBlock& container =
          style.position == css::Positioning::Fixed ? for_fixed : for_absolute;
      if (!container.box || style.writing_mode != box->writing_mode) continue;
      const LogicalRect rect = grid_area_of(*container.box, style).moved(container.offset);
      child = lay_out_absolute(context, *child.out_of_flow, {rect, &style_of(*container.box)},
                               child.static_position);
    }
    child.laid_out = with_content_of(context, child.laid_out, for_absolute.seen_from(child),
                                     for_fixed.seen_from(child));
  }
  return result;
}

}  // namespace

std::shared_ptr<const LaidOut> with_positioned_content(Context& context,
                                                       const std::shared_ptr<const LaidOut>& flow) {
  return with_content_of(context, flow, {}, {});
}

}  // namespace askew::layout
