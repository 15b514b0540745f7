#include "transforms/builder/walk.h"

#include <algorithm>
#include <utility>

#include "base/hash.h"
#include "layout/svg/svg_content.h"
#include "transforms/builder/drawings.h"
#include "transforms/builder/effects.h"
#include "transforms/builder/planes.h"
#include "transforms/builder/record_placement.h"
#include "transforms/builder/scrolling.h"
#include "transforms/clip_shapes.h"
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

bool is_positioned(const Fragment& fragment) {
  return fragment.kind != Kind::Svg && fragment.style().position != css::Positioning::Static;
}

bool is_outermost_svg(const Fragment& fragment) {
  return fragment.kind != Kind::Svg && !fragment.children.empty() &&
         fragment.children.front().kind == Kind::Svg;
}

void clip_anchor(Anchor& anchor, const std::optional<Clip>& clip, const Walk& walk) {
  if (clip) anchor.clip = link_clip(walk.build->scene, *clip, anchor.clip);
}

// `clip` and `clip-path` cut every descendant, whatever its containing block.
void apply_own_clips(const Fragment& fragment, Walk& walk) {
  const Point origin = walk.paint_origin(fragment);
  for (const std::optional<Clip>& clip :
       {rectangle_clip(fragment, origin, walk.device_scale()), shape_clip(fragment, origin)}) {
    for (Anchor* anchor : {&walk.anchor, &walk.absolute_anchor, &walk.fixed_anchor}) {
      clip_anchor(*anchor, clip, walk);
    }
  }
}

std::optional<Clip> svg_viewport_clip(const Fragment& fragment, const Walk& walk) {
  if (!fragment.svg || !fragment.svg->viewport) return std::nullopt;
  if (fragment.kind == Kind::Svg) return Clip{{*fragment.svg->viewport}};
  const RoundedRect content = fragment.border_shape().inset(fragment.border + fragment.padding);
  return Clip{content.moved(walk.paint_offset()).snapped(walk.device_scale())};
}

// Where the element is a containing block, out-of-flow descendants take up its clips and scrolling.
void become_containing_block(const Fragment& fragment, Walk& walk) {
  if (!fragment.node) return;
  const Trigger holds_all = fixed_containment_trigger(*fragment.node, fragment.kind);
  if (holds_all || fragment.kind == Kind::Svg) {
    walk.fixed_anchor = walk.anchor;
    walk.fixed_anchor.cause = {fragment.node, holds_all};
    walk.absolute_anchor = walk.fixed_anchor;
  }
  if (is_positioned(fragment)) {
    walk.absolute_anchor = walk.anchor;
    walk.absolute_anchor.cause = {fragment.node, css::PropertyId::position};
  }
}

void visit_children(const Fragment& fragment, Walk walk) {
  std::optional<OpenScroller> scroller;
  if (fragment.kind == Kind::Svg || is_outermost_svg(fragment)) {
    clip_anchor(walk.anchor, svg_viewport_clip(fragment, walk), walk);
    walk.anchor.adds_overflow = false;
  } else if (takes_overflow(fragment, walk)) {
    const auto clip = overflow_clip(fragment, walk.paint_origin(fragment), walk.device_scale());
    clip_anchor(walk.anchor, clip, walk);
    if (clip) walk.anchor.adds_overflow = false;
    if (is_scroll_container(fragment.style())) open_scroller(&fragment, walk, scroller.emplace());
  }
  become_containing_block(fragment, walk);
  if (fragment.kind != Kind::Inline && fragment.kind != Kind::TablePart) walk.container = &fragment;
  if (const double reach = decoration_reach(fragment.style()); reach > 0) {
    walk.decoration_reach = std::max(walk.decoration_reach, reach);
    walk.decoration_key = Hash().add(walk.decoration_key, fragment.node->paint_key).value();
  }

  if (is_outermost_svg(fragment) && !walk.parent_space->context_root) {
    append(walk.phases->inline_content, visit_children_apart(fragment, walk));
  } else {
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
  if (!fragment.children.empty()) visit_children(fragment, walk);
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

void paint_in_flow(const Fragment& fragment, const Walk& walk) {
  Phases& phases = *walk.phases;
  if (fragment.kind == Kind::Inline) {
    paint_into_phases(fragment, walk, phases.inline_content);
  } else if (fragment.placement == Fragment::Placement::Block) {
    paint_into_phases(fragment, walk, phases.block_backgrounds);
  } else {
    const bool floats = fragment.placement == Fragment::Placement::Float;
    append(floats ? phases.floats : phases.inline_content, paint_atomically(fragment, walk));
  }
}

Layer paint_stacking_context(const Fragment& fragment, Walk walk, const Cause& cause,
                             const PlaneEntry* plane) {
  const css::Style& style = fragment.style();
  const bool is_root = &fragment == &walk.build->tree.root;
  const bool clips_group = !is_root && is_clipped_as_group(style);
  const Clip* group_clip = clips_group ? std::exchange(walk.anchor.clip, nullptr) : nullptr;
  if (!style.filter.empty()) walk.wanted = Rect::everything();
  StackingContext& outer_context = *walk.stacking_context;
  Phases phases;
  StackingContext context{cause};
  walk.phases = &phases;
  walk.stacking_context = &context;
  paint_into_phases(fragment, walk, phases.own_background);

  const bool has_blending = context.has_blending;
  std::vector<Layer> layers = in_painting_order(std::move(phases), std::move(context));
  if (plane && plane->preserves_3d) {
    return leave_3d_plane(fragment, walk, *plane, std::move(layers));
  }

  Nodes content = joined(std::move(layers));
  // The root's group and effects take in the canvas, and a plain SVG group is no group at all.
  const bool isolates = !is_root && (fragment.kind != Kind::Svg || cause.property);
  if (has_blending && isolates) content = as_group(std::move(content), css::BlendMode::Normal);
  if (has_blending && !isolates) outer_context.has_blending = true;

  const bool is_clip = fragment.svg && fragment.svg->shape && fragment.svg->shape->is_clip;
  const double own_opacity = is_clip ? 1 : style.opacity;
  // A plane is faded as it is drawn, so that its texture outlasts a change of opacity.
  const bool plane_fades = plane && !is_root && style.backdrop_filter.empty();
  if (!is_root) {
    const double opacity = plane_fades ? 1 : own_opacity;
    content = with_effects(fragment, walk, std::move(content), group_clip, opacity);
  }
  if (!plane) return {.nodes = std::move(content)};
  const double opacity = plane_fades ? own_opacity : 1;
  return leave_flat_plane(fragment, walk, *plane, std::move(content), opacity);
}

void take_position(const Fragment& fragment, Walk& walk) {
  if (!is_positioned(fragment)) return;
  const css::Positioning position = fragment.style().position;
  if (fragment.placement == Fragment::Placement::OutOfFlow) {
    walk.anchor = position == css::Positioning::Fixed ? walk.fixed_anchor : walk.absolute_anchor;
  } else if (position == css::Positioning::Sticky) {
    const Point shift = sticky_shift(fragment, walk);
    walk.anchor.offset += shift;
    walk.anchor.sticky_shift += shift;
  }
}

void visit_element(const Fragment& fragment, Walk& walk) {
  take_position(fragment, walk);
  std::optional<PlaneEntry> entry;
  if (needs_plane(fragment, walk)) enter_plane(fragment, walk, entry.emplace());
  const PlaneEntry* plane = entry ? &*entry : nullptr;
  apply_own_clips(fragment, walk);

  const Trigger trigger = stacking_trigger(fragment);
  const bool stacks = trigger || plane || fragment.kind == Kind::Svg || !fragment.node->parent;
  const Cause cause = stacks ? Cause{fragment.node, trigger} : Cause{};
  record_placement(fragment, walk, cause, plane);
  add_scrollable_overflow(fragment, walk);
  const ParentSpace space = space_for_children(fragment, walk, plane);
  walk.parent_space = &space;
  if (!stacks && !is_positioned(fragment)) {
    paint_in_flow(fragment, walk);
    return;
  }

  // Its place is taken first, because its positioned descendants come after it.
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
