// A transform makes a stacking context, which changes what is painted over what.

#include <algorithm>
#include <array>
#include <span>

#include "base/text.h"
#include "browser/devtools/explain/checks.h"
#include "browser/devtools/explain/traits.h"
#include "transforms/ink.h"
#include "transforms/rules.h"

namespace askew::browser::checks {
namespace {

// Keeps the search linear on a page with thousands of boxes.
constexpr std::size_t kNeighboursSearched = 200;

int level_of(const Placement& placement) { return transforms::stack_level(*placement.fragment); }

std::size_t tree_order(const Placement* placement) { return placement->fragment->node->index; }

bool is_positioned(const StyledNode& node) {
  return node.style().position != css::Positioning::Static;
}

bool paints_something(const Placement& placement) {
  const layout::Fragment& fragment = *placement.fragment;
  const auto is_words = [](const StyledNode* child) {
    return child->is_text() && !trim(child->text).empty();
  };
  return is_shown(placement) && (transforms::has_background(fragment.style()) ||
                                 std::holds_alternative<layout::ImageContent>(fragment.content) ||
                                 std::ranges::any_of(fragment.node->children, is_words));
}

bool can_hide_things(const Placement& placement) {
  return paints_something(placement) ||
         (is_shown(placement) && !placement.fragment->children.empty());
}

// The first box near `layer` in its stacking context that is painted over it and passes `test`.
const Placement* find_layer_above(const Inquiry& inquiry, const Placement& layer,
                                  const auto& test) {
  const std::vector<const Placement*>& layers = inquiry.layers_in(*layer.stacking_context.node);
  const auto place = static_cast<std::size_t>(
      std::ranges::lower_bound(layers, tree_order(&layer), {}, tree_order) - layers.begin());
  const std::size_t end = std::min(layers.size(), place + kNeighboursSearched);
  for (std::size_t i = place - std::min(place, kNeighboursSearched); i < end; ++i) {
    const Placement& other = *layers[i];
    const bool is_above = std::pair(level_of(other), i) > std::pair(level_of(layer), place);
    // In a 3D context it is depth that decides.
    if (is_above && !other.context_root && can_hide_things(other) && test(other)) return &other;
  }
  return nullptr;
}

std::vector<NamedValue> raising(const StyledNode& node, int level) {
  std::vector<NamedValue> declarations{{"z-index", std::to_string(level)}};
  if (!is_positioned(node)) declarations.insert(declarations.begin(), {"position", "relative"});
  return declarations;
}

void report_trapped(Inquiry& inquiry, const Placement& victim, const Placement& trap,
                    const Placement& cover) {
  const Citation culprit = cite(inquiry.page(), trap.own_stacking_context);
  const std::optional<PropertyId> property = trap.own_stacking_context.property;
  const bool is_on_purpose = property == PropertyId::z_index || property == PropertyId::isolation ||
                             property == PropertyId::position;
  const StyledNode& context = *trap.fragment->node;
  inquiry.warn_or_note(
      !is_on_purpose,
      {Kind::ZIndexTrapped, culprit,
       in_words(culprit) + " makes a stacking context, and " +
           code("z-index: " + std::to_string(level_of(victim))) + " counts only inside it. " +
           label_of(*cover.fragment->node) +
           " is outside, and is painted over the whole of that context.",
       "Give " + culprit.element + " a position and a z-index above " +
           std::to_string(level_of(cover)) + ", or move " + label_of(*victim.fragment->node) +
           " out of it.",
       is_on_purpose ? EditList()
                     : add_to(inquiry.home_of(context), raising(context, level_of(cover) + 1))});
}

// Whether the box or an ancestor inside `context` is painted with the positioned boxes.
bool is_in_a_layer(const Inquiry& inquiry, const StyledNode* node, const StyledNode* context) {
  for (; node && node != context; node = inquiry.parent_box(*node)) {
    if (is_positioned(*node) || inquiry.placement(*node)->own_stacking_context) return true;
  }
  return false;
}

// The boxes that come shortly before `placement`, and shortly after all that is inside it.
std::array<std::span<const Placement>, 2> neighbours_of(Page& page, const Placement& placement) {
  const std::span<const Placement> all = page.scene().placements;
  const auto place = static_cast<std::size_t>(&placement - all.data());
  const auto after = std::ranges::partition_point(all.subspan(place), [&](const Placement& other) {
    return other.fragment->node->is_within(placement.fragment->node);
  });
  const std::span<const Placement> later(after, all.end());
  return {all.first(place).last(std::min(place, kNeighboursSearched)),
          later.first(std::min(later.size(), kNeighboursSearched))};
}

}  // namespace

void check_z_index_trapped(Inquiry& inquiry, const StyledNode& node) {
  const Placement& victim = *inquiry.placement(node);
  if (level_of(victim) <= 0 || !is_shown(victim)) return;
  const auto covers = [&](const Placement& other) {
    return level_of(other) < level_of(victim) && overlap(victim.client_rect(), other.client_rect());
  };
  for (const Placement* inner = &victim; inner->stacking_context.property;) {
    const Placement* trap = inquiry.placement(*inner->stacking_context.node);
    if (!trap || !trap->stacking_context || !is_shown(*trap)) break;
    if (const Placement* cover = find_layer_above(inquiry, *trap, covers)) {
      return report_trapped(inquiry, victim, *trap, *cover);
    }
    inner = trap;
  }
}

void check_negative_z_trapped(Inquiry& inquiry, const StyledNode& node) {
  const Placement& victim = *inquiry.placement(node);
  if (level_of(victim) >= 0 || !is_by_transform(victim.stacking_context) ||
      !paints_something(victim) || victim.context_root) {
    return;
  }
  const Placement* trap = inquiry.placement(*victim.stacking_context.node);
  if (!trap || !transforms::has_background(trap->fragment->style()) ||
      !overlap(victim.client_rect(), trap->client_rect())) {
    return;
  }
  const Citation culprit = cite(inquiry.page(), victim.stacking_context);
  inquiry.note(
      {Kind::NegativeZTrapped, culprit,
       in_words(culprit) +
           " makes a stacking context, and nothing inside one can go behind its background. So " +
           label_of(node) + " is painted over that, despite its negative z-index.",
       "Move the transform to a wrapper, or the background of " + culprit.element +
           " to a child."});
}

void check_paints_over(Inquiry& inquiry, const StyledNode& node) {
  const Placement& placement = *inquiry.placement(node);
  const StyledNode* context = placement.stacking_context.node;
  if (!is_by_transform(placement.own_stacking_context) || is_positioned(node) ||
      is_svg_shape(placement) || !can_hide_things(placement) ||
      (placement.context_root && placement.context_root != &node) ||
      is_in_a_layer(inquiry, inquiry.parent_box(node), context)) {
    return;
  }
  const Rect shared = placement.client_rect().intersected(untransformed_rect(placement));
  for (const std::span<const Placement> neighbours : neighbours_of(inquiry.page(), placement)) {
    for (const Placement& other : neighbours) {
      const StyledNode& below = *other.fragment->node;
      if (other.stacking_context.node != context || node.is_within(&below) ||
          !overlap(shared, other.client_rect()) || !paints_something(other)) {
        continue;
      }
      const bool is_later = below.index > node.index;
      const bool was_above = is_later ? !is_in_a_layer(inquiry, &below, context)
                                      : is_positioned(below) && level_of(other) == 0;
      if (!was_above) continue;
      const Citation culprit = cite(inquiry.page(), placement.own_stacking_context);
      const NamedValue lift =
          is_later ? NamedValue{"position", "relative"} : NamedValue{"z-index", "1"};
      return inquiry.warn_or_note(
          is_later && below.style().z_index > 0,
          {Kind::PaintsOver, culprit,
           in_words(culprit) + " has that box painted as if it were positioned. So it covers " +
               label_of(below) + ", which would otherwise be on top.",
           "Add " + code(lift.name + ": " + lift.value) + " to " + label_of(below) + ".",
           add_to(inquiry.home_of(below), {lift})});
    }
  }
}

void check_painted_under(Inquiry& inquiry, const StyledNode& node) {
  const Poses& poses = inquiry.poses(node);
  const Placement& placement = *inquiry.placement(node);
  const RestRecord::Entry* before = inquiry.rest().find(node);
  if (!poses.changed || transforms_alike(*poses.rest.style, *poses.changed->style) || !before ||
      !before->box || !placement.stacking_context || is_svg_shape(placement) ||
      !can_hide_things(placement)) {
    return;
  }
  const Rect now = placement.client_rect();
  const Rect& then = before->box->client_rect;
  if (then.empty() || now.width <= then.width + 1 || now.height <= then.height + 1) return;
  const Placement* cover = find_layer_above(inquiry, placement, [&](const Placement& other) {
    return overlap(now.outset(-1), other.client_rect()) && !overlap(then, other.client_rect());
  });
  if (!cover) return;
  const Citation culprit = cite_transform(inquiry.page(), node, *poses.changed);
  inquiry.note({Kind::PaintedUnder, culprit,
                "Growing does not bring " + label_of(node) + " forward. " +
                    label_of(*cover->fragment->node) +
                    " comes later in painting order, and covers its edge.",
                "Give it a position and a z-index in the same rule.",
                add_to(culprit.target, raising(node, level_of(*cover) + 1))});
}

void check_blend_trapped(Inquiry& inquiry, const StyledNode& node) {
  const transforms::Cause& context = inquiry.placement(node)->stacking_context;
  if (node.style().mix_blend_mode == css::BlendMode::Normal || !is_by_transform(context) ||
      transforms::has_background(context.node->style())) {
    return;
  }
  const Citation culprit = cite(inquiry.page(), context);
  inquiry.note({Kind::BlendTrapped, culprit,
                in_words(culprit) + " makes a stacking context, and " + label_of(node) +
                    " blends only with what is inside that.",
                "Put `mix-blend-mode` on " + culprit.element + " itself, or the transform on " +
                    label_of(node) + "."});
}

// The experiment: is a sibling with a lower z-index in front of its middle?
void check_z_index_in_depth(Inquiry& inquiry, const StyledNode& node) {
  const Placement& placement = *inquiry.placement(node);
  if (level_of(placement) <= 0 || !placement.context_root || placement.context_root == &node ||
      !is_shown(placement) || node.style().pointer_events == css::PointerEvents::None) {
    return;
  }
  for (const double share : {0.25, 0.5, 0.75}) {
    const Point point = placement.system->to_viewport.map(
        placement.box.origin() + Point{placement.box.width, placement.box.height} * share);
    const StyledNode* front = inquiry.probe(point);
    while (front && front->parent != node.parent) front = front->parent;
    if (!front || front == &node || !inquiry.has_box(*front) ||
        level_of(*inquiry.placement(*front)) >= level_of(placement)) {
      continue;
    }
    return inquiry.note(
        {Kind::IdleZIndex,
         cite(inquiry.page(), node, PropertyId::z_index, inquiry.poses(node).now()),
         "In a 3D context depth decides what is in front, and `z-index` only breaks ties. " +
             label_of(*front) + " is nearer than " + label_of(node) + ".",
         "Bring it forward with `translateZ()`, or take `preserve-3d` off the parent."});
  }
}

}  // namespace askew::browser::checks
