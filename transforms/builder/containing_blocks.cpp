#include "transforms/builder/containing_blocks.h"

#include "layout/sizing.h"
#include "layout/svg/svg_content.h"
#include "transforms/builder/scrolling.h"
#include "transforms/clip_shapes.h"
#include "transforms/rules.h"

namespace askew::transforms {
namespace {

using layout::Fragment;
using Kind = Fragment::Kind;

void add_clip(ContainingBlockContext& context, const std::optional<Clip>& clip, const Walk& walk) {
  if (clip) context.clip = link_clip(walk.build->scene, *clip, context.clip);
}

std::optional<Clip> svg_viewport_clip(const Fragment& fragment, const Walk& walk) {
  if (!fragment.svg || !fragment.svg->viewport) return std::nullopt;
  if (fragment.kind == Kind::Svg) return Clip{{*fragment.svg->viewport}};
  const RoundedRect content = fragment.border_shape().inset(fragment.border + fragment.padding);
  return Clip{content.moved(walk.paint_offset()).snapped(walk.device_scale())};
}

}  // namespace

bool is_positioned(const Fragment& fragment) {
  return fragment.kind != Kind::Svg && fragment.style().position != css::Positioning::Static;
}

bool is_outermost_svg(const Fragment& fragment) {
  return fragment.kind != Kind::Svg && !fragment.children.empty() &&
         fragment.children.front().kind == Kind::Svg;
}

void take_position(const Fragment& fragment, Walk& walk) {
  if (!is_positioned(fragment)) return;
  const css::Positioning position = fragment.style().position;
  if (fragment.role == Fragment::Role::OutOfFlow) {
    walk.current = position == css::Positioning::Fixed ? walk.for_fixed : walk.for_absolute;
  } else if (position == css::Positioning::Sticky) {
    const Point shift = sticky_shift(fragment, walk);
    walk.current.offset += shift;
    walk.current.sticky_shift += shift;
  }
}

void apply_own_clips(const Fragment& fragment, Walk& walk) {
  const Point origin = walk.paint_origin(fragment);
  for (const std::optional<Clip>& clip :
       {rectangle_clip(fragment, origin, walk.device_scale()), shape_clip(fragment, origin)}) {
    for (ContainingBlockContext* context : {&walk.current, &walk.for_absolute, &walk.for_fixed}) {
      add_clip(*context, clip, walk);
    }
  }
}

// https://drafts.csswg.org/css-overflow-3/#overflow-control
void apply_overflow(const Fragment& fragment, Walk& walk, std::optional<OpenScroller>& scroller) {
  if (fragment.kind == Kind::Svg || is_outermost_svg(fragment)) {
    add_clip(walk.current, svg_viewport_clip(fragment, walk), walk);
    walk.current.adds_overflow = false;
  } else if (takes_overflow(fragment, walk)) {
    const auto clip = overflow_clip(fragment, walk.paint_origin(fragment), walk.device_scale());
    add_clip(walk.current, clip, walk);
    if (clip) walk.current.adds_overflow = false;
    if (layout::is_scroll_container(fragment.style())) {
      open_scroller(&fragment, walk, scroller.emplace());
    }
  }
}

// https://drafts.csswg.org/css-transforms-1/#containing-block-for-all-descendants
void become_containing_block(const Fragment& fragment, Walk& walk) {
  const bool is_block = fragment.kind != Kind::Inline && fragment.kind != Kind::BlockInInline &&
                        fragment.kind != Kind::TablePart && fragment.kind != Kind::Svg;
  if (is_block) walk.current.block = &fragment;
  if (!fragment.node) return;
  const Trigger holds_all = fixed_containment_trigger(*fragment.node, fragment.kind);
  if (holds_all || fragment.kind == Kind::Svg) {
    walk.for_fixed = walk.current;
    walk.for_fixed.cause = {fragment.node, holds_all};
    walk.for_absolute = walk.for_fixed;
  }
  if (is_positioned(fragment)) {
    walk.for_absolute = walk.current;
    walk.for_absolute.cause = {fragment.node, css::PropertyId::position};
  }
}

}  // namespace askew::transforms
