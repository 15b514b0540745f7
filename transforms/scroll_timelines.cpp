#include "transforms/scroll_timelines.h"

#include <algorithm>
#include <cmath>

#include "geometry/projection.h"

namespace askew::transforms {
namespace {

std::optional<std::size_t> last_item_named(std::string_view name,
                                           const std::vector<std::string>& names) {
  for (std::size_t i = names.size(); i-- > 0;) {
    if (names[i] == name) return i;
  }
  return std::nullopt;
}

}  // namespace

Point ScrollTimeline::scroll_position_for(double offset) const {
  Point position = scroller->offset;
  (is_horizontal ? position.x : position.y) = is_reversed ? -offset : offset;
  return position;
}

ScrollTimelines::ScrollTimelines(const Scene& scene, const css::StyledNode& root)
    : scene_(scene), root_(root) {
  for (const Scroller& scroller : scene.scrollers) scrollers_.emplace(scroller.node, &scroller);
}

const Placement* ScrollTimelines::placement_of(const css::StyledNode& node) const {
  const std::vector<const Placement*> placements = scene_.placements_of(node);
  return placements.empty() ? nullptr : placements.front();
}

// The next along the chain of containing blocks.
const css::StyledNode* ScrollTimelines::container_of(const css::StyledNode& node) const {
  const Placement* const placement = node.style().is_out_of_flow() ? placement_of(node) : nullptr;
  const bool escapes = placement && placement->fragment->role == layout::Fragment::Role::OutOfFlow;
  return escapes ? placement->containing_block.node : node.parent;
}

const Scroller* ScrollTimelines::own_scroller(const css::StyledNode& node) const {
  const auto found = scrollers_.find(node.parent ? &node : nullptr);
  return found == scrollers_.end() ? nullptr : found->second;
}

const Scroller* ScrollTimelines::nearest_scroller(const css::StyledNode& node) const {
  for (const css::StyledNode* outer = container_of(node); outer; outer = container_of(*outer)) {
    if (const Scroller* scroller = own_scroller(*outer)) return scroller;
  }
  return &scene_.scrollers.front();
}

// Its state has the offsets, but no range yet.
ScrollTimeline ScrollTimelines::along(const Scroller* scroller, css::ScrollAxis axis) const {
  if (!scroller) return {};
  const css::Style& style = (scroller->node ? *scroller->node : root_).style();
  bool is_horizontal = axis == css::ScrollAxis::X;
  if (axis == css::ScrollAxis::Block || axis == css::ScrollAxis::Inline) {
    is_horizontal = (axis == css::ScrollAxis::Block) == is_vertical(style.writing_mode);
  }
  const Rect& range = scroller->range;
  const double max_offset = is_horizontal ? range.width : range.height;
  const bool is_reversed = (is_horizontal ? range.x : range.y) < 0;
  const double offset = std::abs(is_horizontal ? scroller->offset.x : scroller->offset.y);
  return {scroller, nullptr, is_horizontal, is_reversed, css::TimelineState{offset, max_offset}};
}

// https://drafts.csswg.org/scroll-animations-1/#scroll-timeline-progress
ScrollTimeline ScrollTimelines::scroll_timeline(const Scroller* scroller,
                                                css::ScrollAxis axis) const {
  ScrollTimeline timeline = along(scroller, axis);
  if (timeline.state && timeline.state->max_offset > 0) {
    timeline.state->whole = {0, timeline.state->max_offset};
  } else {
    timeline.state.reset();
  }
  return timeline;
}

// From the top left of the scrollport, before scrolling, sticking and CSS transforms.
Rect ScrollTimelines::subject_box(const css::StyledNode& subject, const Scroller& scroller) const {
  const std::vector<const Placement*> parts = scene_.placements_of(subject);
  const Placement* const owner = scroller.node ? placement_of(*scroller.node) : nullptr;
  if (parts.front()->fragment->kind == layout::Fragment::Kind::Svg) {
    // It has no place on the page but through its viewBox.
    const Rect seen = project_bounds(parts.front()->system->node == &subject
                                         ? parts.front()->system->untransformed
                                         : parts.front()->system->to_viewport,
                                     parts.front()->box);
    return seen.moved(scroller.offset - scroller.to_viewport.map(scroller.port.origin()));
  }
  Rect box = parts.front()->fragment->box;
  for (const Placement* part : parts) box = box.united(part->fragment->box);
  return owner ? box.moved(-owner->fragment->padding_box().origin()) : box;
}

// How far `position: sticky` can carry the subject towards each side.
Edges ScrollTimelines::sticky_travel(const css::StyledNode& subject,
                                     const Scroller& scroller) const {
  for (const css::StyledNode* node = &subject; node && node != scroller.node;
       node = container_of(*node)) {
    const css::Style& style = node->style();
    if (style.position != css::Positioning::Sticky || !node->parent) continue;
    const Placement* const sticky = placement_of(*node);
    const Placement* const parent = placement_of(*node->parent);
    if (!sticky || !parent) continue;
    Rect room = parent->fragment->content_box();
    if (node->parent == scroller.node) {
      room = room.moved(scroller.range.origin())
                 .outset({0, scroller.range.width, scroller.range.height, 0});
    }
    const Rect box = sticky->fragment->margin_box();
    const auto travel = [](bool sticks, double gap) { return sticks ? std::max(gap, 0.0) : 0; };
    return {travel(style.bottom.has_value(), box.y - room.y),
            travel(style.left.has_value(), room.right() - box.right()),
            travel(style.top.has_value(), room.bottom() - box.bottom()),
            travel(style.right.has_value(), box.x - room.x)};
  }
  return {};
}

// https://drafts.csswg.org/scroll-animations-1/#view-timeline-progress
ScrollTimeline ScrollTimelines::view_timeline(const css::StyledNode& subject, css::ScrollAxis axis,
                                              const css::TimelineInset& inset) const {
  if (!placement_of(subject)) return {.subject = &subject};
  ScrollTimeline timeline = along(nearest_scroller(subject), axis);
  timeline.subject = &subject;
  const Scroller& scroller = *timeline.scroller;
  const Rect box = subject_box(subject, scroller);
  const bool across = timeline.is_horizontal;
  const double port = across ? scroller.port.width : scroller.port.height;
  const double size = across ? box.width : box.height;
  double position = across ? box.x : box.y;
  Side start = across ? Side::Left : Side::Top;
  Side end = across ? Side::Right : Side::Bottom;
  if (timeline.is_reversed) {
    position = port - position - size;
    std::swap(start, end);
  }
  const Edges travel = sticky_travel(subject, scroller);
  const double start_inset =
      inset.start ? inset.start->resolve(port) : scroller.scroll_padding[start];
  const double end_inset = inset.end ? inset.end->resolve(port) : scroller.scroll_padding[end];
  timeline.state->subject_size = size;
  timeline.state->whole = {position - travel[start] - port + end_inset,
                           position + travel[end] + size - start_inset};
  if (timeline.state->whole.length() == 0) timeline.state.reset();
  return timeline;
}

const css::StyledNode* ScrollTimelines::scope_of(std::string_view name,
                                                 const css::StyledNode& node) const {
  for (const css::StyledNode* outer = &node; outer; outer = outer->parent) {
    const std::vector<std::string>& names = outer->style().timeline_scope;
    if (last_item_named(name, names) || last_item_named("all", names)) return outer;
  }
  return nullptr;
}

void ScrollTimelines::index_names(const css::StyledNode& node) {
  const css::Style& style = node.style();
  if (node.is_text() || style.display == css::Display::None) return;
  for (const bool is_view : {true, false}) {
    const auto& names = is_view ? style.view_timeline_name : style.scroll_timeline_name;
    for (std::size_t i = 0; i < names.size(); ++i) {
      const auto [named, is_first] =
          (*scopes_)[scope_of(names[i], node)].try_emplace(names[i], Declared{&node, i, is_view});
      if (!is_first) named->second = {};
    }
  }
  for (const css::StyledNode* child : node.children) index_names(*child);
}

// Nothing if the name is unknown there; no node if a scope has it, but not exactly one timeline.
// https://drafts.csswg.org/scroll-animations-1/#timeline-scoping
std::optional<ScrollTimelines::Declared> ScrollTimelines::look_up(std::string_view name,
                                                                  const css::StyledNode& node) {
  const css::StyledNode* const scope = scope_of(name, node);
  for (const css::StyledNode* outer = &node; outer; outer = outer->parent) {
    const css::Style& style = outer->style();
    if (const auto item = last_item_named(name, style.scroll_timeline_name)) {
      return Declared{outer, *item, false};
    }
    if (const auto item = last_item_named(name, style.view_timeline_name)) {
      return Declared{outer, *item, true};
    }
    if (outer == scope) break;
  }
  if (!scope) return std::nullopt;
  if (!scopes_) {
    scopes_.emplace();
    index_names(root_);
  }
  const Names& names = (*scopes_)[scope];
  const auto found = names.find(name);
  return found == names.end() ? Declared{} : found->second;
}

ScrollTimeline ScrollTimelines::find(const css::AnimationTimeline& timeline,
                                     const css::StyledNode& node) {
  using Kind = css::AnimationTimeline::Kind;
  if (timeline.kind == Kind::View) return view_timeline(node, timeline.axis, timeline.inset);
  if (timeline.kind == Kind::Scroll) {
    const bool is_nearest = timeline.scroller == css::Scroller::Nearest;
    const css::StyledNode& owner = timeline.scroller == css::Scroller::Root ? root_ : node;
    return scroll_timeline(is_nearest ? nearest_scroller(node) : own_scroller(owner),
                           timeline.axis);
  }
  const auto declared = timeline.kind == Kind::Named ? look_up(timeline.name, node) : std::nullopt;
  if (!declared || !declared->node) return {};
  const auto& [owner, item, is_view] = *declared;
  const css::Style& style = owner->style();
  if (is_view) {
    return view_timeline(*owner, css::cycled_or_default(style.view_timeline_axis, item),
                         css::cycled_or_default(style.view_timeline_inset, item));
  }
  return scroll_timeline(own_scroller(*owner),
                         css::cycled_or_default(style.scroll_timeline_axis, item));
}

css::TimelineStates ScrollTimelines::states_of(const css::StyledNode& node) {
  const css::Style& style = node.style();
  css::TimelineStates states;
  for (std::size_t i = 0; i < style.animation_name.size(); ++i) {
    const css::AnimationTimeline timeline = css::cycled_or_default(style.animation_timeline, i);
    const bool is_missing =
        timeline.kind == css::AnimationTimeline::Kind::Named && !look_up(timeline.name, node);
    states.push_back(is_missing ? css::TimelineState{.is_missing = true}
                                : find(timeline, node).state);
  }
  return states;
}

}  // namespace askew::transforms
