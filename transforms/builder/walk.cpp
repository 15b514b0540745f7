// Visits each fragment once, and sorts what it draws into CSS's painting order.
// https://drafts.csswg.org/css-position-4/#painting-order

#include "transforms/builder/walk.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/hash.h"
#include "base/invariant.h"
#include "layout/svg/svg_content.h"
#include "transforms/builder/containing_blocks.h"
#include "transforms/builder/drawings.h"
#include "transforms/builder/effects.h"
#include "transforms/builder/planes.h"
#include "transforms/builder/record_placement.h"
#include "transforms/builder/scrolling.h"
#include "transforms/content_bounds.h"
#include "transforms/ink.h"
#include "transforms/rules.h"

namespace askew::transforms {
namespace {

using layout::Fragment;
using Kind = Fragment::Kind;

// Anonymous boxes have no properties, and those of a table that matter here are its wrapper's.
bool is_element_box(const Fragment& fragment) {
  return fragment.node && fragment.kind != Kind::Table;
}

// Says whether the content of `block` is out of sight, and has been dealt with. `walk` is that of
// its children.
bool pass_over_content(const Fragment& block, const Walk& walk) {
  const ContentBounds* all_bounds = walk.build->options.content_bounds;
  if (!all_bounds || walk.under_transform || walk.parent_space->maps_all_children) return false;
  const std::optional<Rect> bounds = all_bounds->of(block);
  // One box's filter can spread another's shadow of a third's underline.
  const double reach = 3 * walk.build->options.ink_reach + 1;
  if (!bounds || std::isinf(reach)) return false;
  const Rect ink = bounds->outset(reach).moved(walk.paint_offset());
  if (ink.intersects(walk.wanted)) return false;
  if (!block.folded) return !could_add_scrollable_overflow(*bounds, walk);
  add_scrollable_overflow(block.from_lines(block.folded->boxes), walk);
  return true;
}

void visit_children(const Fragment& fragment, Walk walk) {
  std::optional<OpenScroller> scroller;
  apply_overflow(fragment, walk, scroller);
  become_containing_block(fragment, walk);
  add_column_rules(fragment, walk, walk.phases->block_backgrounds);
  if (fragment.kind != Kind::Inline && fragment.kind != Kind::TablePart) walk.container = &fragment;
  if (const double reach = decoration_reach(fragment.style()); reach > 0) {
    walk.decoration_reach = std::max(walk.decoration_reach, reach);
    walk.decoration_key = Hash().add(walk.decoration_key, fragment.node->paint_key).value();
  }

  if (is_outermost_svg(fragment) && !walk.parent_space->context_root) {
    append(walk.phases->inline_content, visit_children_apart(fragment, walk));
  } else if (!pass_over_content(fragment, walk)) {
    layout::unfold(walk.build->tree, fragment);
    for (const Fragment& child : fragment.children) visit(child, walk);
  }
  if (scroller) close_scroller(*scroller, *walk.build);
}

// Sorts the fragment's own steps and its children's into the walk's phases.
void paint_into_phases(const Fragment& fragment, const Walk& walk, Nodes& backgrounds) {
  Phases& phases = *walk.phases;
  if (fragment.kind == Kind::Svg) {
    add_svg_graphic(fragment, walk, backgrounds);
  } else {
    add_box(fragment, walk, backgrounds);
    add_content(fragment, walk, phases.inline_content);
  }
  if (fragment.has_children()) visit_children(fragment, walk);
  add_collapsed_borders(fragment, walk, phases.block_backgrounds);
  add_outline(fragment, walk, phases.outlines);
}

// As if it were a stacking context, except that its positioned descendants belong to the real one.
Nodes paint_atomically(const Fragment& fragment, Walk walk) {
  Phases phases;
  walk.phases = &phases;
  paint_into_phases(fragment, walk, phases.own_background);
  return in_painting_order(std::move(phases));
}

// A box that is neither positioned nor a stacking context: blocks and inline boxes share the phases
// of their container, while floats, inline blocks and flex or grid items are painted whole.
void paint_in_flow(const Fragment& fragment, const Walk& walk) {
  Phases& phases = *walk.phases;
  if (fragment.kind == Kind::Inline) {
    paint_into_phases(fragment, walk, phases.inline_content);
  } else if (fragment.role == Fragment::Role::Block) {
    paint_into_phases(fragment, walk, phases.block_backgrounds);
  } else {
    const bool floats = fragment.role == Fragment::Role::Float;
    append(floats ? phases.floats : phases.inline_content, paint_atomically(fragment, walk));
  }
}

bool is_root(const Fragment& fragment, const Walk& walk) {
  return &fragment == &walk.build->tree.root;
}

// What blends inside a stacking context sees only that context's content behind it. The root's
// group takes in the canvas, and a plain SVG group is no group at all, so those leave it to the
// next. https://drafts.fxtf.org/compositing-1/#csscompositingrules_CSS
Nodes isolate_blending(const Fragment& fragment, const Walk& outer, const Cause& cause,
                       Nodes content) {
  if (!is_root(fragment, outer) && (fragment.kind != Kind::Svg || cause.property)) {
    return as_group(std::move(content), css::BlendMode::Normal);
  }
  outer.stacking_context->has_blending = true;
  return content;
}

double opacity_of(const Fragment& fragment) {
  const bool is_clip = fragment.svg && fragment.svg->shape && fragment.svg->shape->is_clip;
  return is_clip ? 1 : fragment.style().opacity;
}

// https://drafts.csswg.org/css-position-4/#paint-a-stacking-context
Layer paint_stacking_context(const Fragment& fragment, const Walk& outer, const Cause& cause,
                             const PlaneEntry* plane) {
  const css::Style& style = fragment.style();
  Walk walk = outer;
  // A filter can bring in what lies outside a clip or the picture, so clips are applied after it.
  const bool clips_group = !is_root(fragment, outer) && is_clipped_as_group(style);
  const Clip* group_clip = clips_group ? std::exchange(walk.current.clip, nullptr) : nullptr;
  if (!style.filter.empty() || style.box_reflect.mirror) walk.wanted = Rect::everything();

  // 1. Paint the box and its descendants, and put the layers among them in order.
  Phases phases;
  StackingContext context{cause};
  walk.phases = &phases;
  walk.stacking_context = &context;
  paint_into_phases(fragment, walk, phases.own_background);
  const bool has_blending = context.has_blending;
  std::vector<Layer> layers = in_painting_order(std::move(phases), std::move(context));

  // 2. With `preserve-3d` the layers stay apart. There are no effects, since any would flatten it.
  if (plane && plane->preserves_3d) {
    return leave_3d_plane(fragment, walk, *plane, std::move(layers));
  }

  // 3. Otherwise flatten them into one group.
  Nodes content = joined(std::move(layers));
  if (has_blending) content = isolate_blending(fragment, outer, cause, std::move(content));

  // 4. Filter, mask and fade the group. The root's effects come later, since they take in the
  // canvas. A plane is faded as it is drawn instead, so that its texture outlasts a change of
  // opacity.
  const bool plane_fades = plane && !is_root(fragment, outer) && style.backdrop_filter.empty();
  if (!is_root(fragment, outer)) {
    content = with_effects(fragment, walk, std::move(content), group_clip,
                           plane_fades ? 1 : opacity_of(fragment));
  }

  // 5. Transform it.
  if (!plane) return {.nodes = std::move(content)};
  return leave_flat_plane(fragment, walk, *plane, std::move(content),
                          plane_fades ? opacity_of(fragment) : 1);
}

void visit_element(const Fragment& fragment, Walk& walk) {
  // 1. Find its coordinate system and its clips.
  take_position(fragment, walk);
  std::optional<PlaneEntry> entry;
  if (needs_plane(fragment, walk)) enter_plane(fragment, walk, entry.emplace());
  const PlaneEntry* plane = entry ? &*entry : nullptr;
  apply_own_clips(fragment, walk);

  // 2. Decide whether it is a stacking context, and record all of this with the reasons.
  const Trigger trigger = stacking_trigger(fragment);
  const bool stacks = trigger || plane || fragment.kind == Kind::Svg || !fragment.node->parent;
  const Cause cause = stacks ? Cause{fragment.node, trigger} : Cause{};
  record_placement(fragment, walk, cause, plane);
  add_scrollable_overflow(fragment, walk);
  const ParentSpace space = space_for_children(fragment, walk, plane);
  walk.parent_space = &space;

  // 3. Paint it within the flow of its container, if nothing takes it out of that.
  if (!stacks && !is_positioned(fragment)) {
    paint_in_flow(fragment, walk);
    return;
  }

  // 4. Otherwise it is a layer of the stacking context. Its place is taken first, because its
  // positioned descendants come after it.
  StackingContext& context = *walk.stacking_context;
  const std::size_t place = context.layers.size();
  context.layers.emplace_back();
  Layer layer = stacks ? paint_stacking_context(fragment, walk, cause, plane)
                       : Layer{.nodes = paint_atomically(fragment, walk)};
  const css::BlendMode mode = fragment.style().mix_blend_mode;
  if (mode != css::BlendMode::Normal && fragment.node->parent) {
    layer = {.nodes = as_group(std::move(layer.nodes), mode)};
    context.has_blending = true;
  }
  layer.level = stack_level(fragment);
  ASKEW_ASSERT(context.layers[place].nodes.empty());
  context.layers[place] = std::move(layer);
}

// A group that no element stands for places the content of a marker, a pattern, a clip or a mask.
void visit_anonymous_svg_group(const Fragment& fragment, Walk& walk) {
  std::optional<PlaneEntry> entry;
  if (walk.parent_space->maps_all_children) enter_plane(fragment, walk, entry.emplace());
  const PlaneEntry* plane = entry ? &*entry : nullptr;
  const ParentSpace space = space_for_children(fragment, walk, plane);
  walk.parent_space = &space;
  walk.stacking_context->layers.push_back(paint_stacking_context(fragment, walk, {}, plane));
}

}  // namespace

void visit(const Fragment& fragment, Walk walk) {
  if (fragment.kind == Kind::Text) {
    add_content(fragment, walk, walk.phases->inline_content);
    add_scrollable_overflow(fragment, walk);
  } else if (is_element_box(fragment)) {
    visit_element(fragment, walk);
  } else if (fragment.kind == Kind::Svg) {
    visit_anonymous_svg_group(fragment, walk);
  } else {
    add_scrollable_overflow(fragment, walk);
    paint_in_flow(fragment, walk);
  }
}

Nodes visit_children_apart(const Fragment& parent, Walk walk) {
  Phases phases;
  StackingContext context{{parent.node}};
  walk.phases = &phases;
  walk.stacking_context = &context;
  for (const Fragment& child : parent.children) visit(child, walk);
  const bool has_blending = context.has_blending;
  Nodes nodes = joined(in_painting_order(std::move(phases), std::move(context)));
  return has_blending ? as_group(std::move(nodes), css::BlendMode::Normal) : std::move(nodes);
}

}  // namespace askew::transforms
