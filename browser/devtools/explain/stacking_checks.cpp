#include <algorithm>

#include "browser/devtools/explain/checks.h"
#include "transforms/rules.h"

namespace askew::browser {
namespace {

using css::PropertyId;
using css::StyledNode;
using transforms::Placement;

// Keeps the search linear on a page with thousands of positioned boxes.
constexpr std::size_t kNeighboursSearched = 200;

int level_of(const Placement& placement) { return transforms::stack_level(*placement.fragment); }

std::size_t tree_order(const Placement* placement) { return placement->fragment->node->index; }

bool is_shown(const Placement& placement) {
  const css::Style& style = placement.fragment->style();
  return placement.unseen == transforms::Unseen::No && style.opacity > 0 &&
         style.visibility == css::Visibility::Visible;
}

bool has_background(const css::Style& style) {
  return !style.resolve(style.background_color).is_transparent() ||
         std::ranges::any_of(style.background_image,
                             [](const css::Image& image) { return !image.is_none(); });
}

bool can_hide_things(const Placement& placement) {
  const layout::Fragment& fragment = *placement.fragment;
  return is_shown(placement) && (has_background(fragment.style()) || !fragment.children.empty() ||
                                 std::holds_alternative<layout::ImageContent>(fragment.content));
}

bool overlap(const Placement& a, const Placement& b) {
  return !a.client_rect().intersected(b.client_rect()).outset(-0.5).empty();
}

// A box beside `trap` that is painted over `victim`, although its z-index is lower.
const Placement* find_cover(const Inquiry& inquiry, const Placement& victim,
                            const Placement& trap) {
  const std::vector<const Placement*>& layers = inquiry.layers_in(*trap.stacking_context.node);
  const auto place = static_cast<std::size_t>(
      std::ranges::lower_bound(layers, tree_order(&trap), {}, tree_order) - layers.begin());
  const std::size_t end = std::min(layers.size(), place + kNeighboursSearched);
  for (std::size_t i = place - std::min(place, kNeighboursSearched); i < end; ++i) {
    const Placement& other = *layers[i];
    const bool is_above = std::pair(level_of(other), i) > std::pair(level_of(trap), place);
    // In a 3D context it is depth that decides.
    if (is_above && level_of(other) < level_of(victim) && !other.context_root &&
        can_hide_things(other) && overlap(victim, other)) {
      return &other;
    }
  }
  return nullptr;
}

Finding trapped(Inquiry& inquiry, const Placement& victim, const Placement& trap,
                const Placement& cover) {
  const Citation culprit = cite(inquiry.page(), trap.own_stacking_context);
  const std::string other = label_of(*cover.fragment->node);
  Finding finding =
      warning(culprit,
              in_words(culprit) + " makes a stacking context, and `z-index: " +
                  std::to_string(level_of(victim)) + "` counts only inside it. " + other +
                  " is outside, and is painted over the whole of that context.",
              "Give " + culprit.element + " a position and a z-index above " +
                  std::to_string(level_of(cover)) + ", or move " +
                  label_of(*victim.fragment->node) + " out of it.");
  const std::optional<PropertyId> property = trap.own_stacking_context.property;
  if (property == PropertyId::z_index || property == PropertyId::isolation) {
    finding.level = Finding::Level::Note;
  }
  return finding;
}

}  // namespace

std::optional<Finding> check_fixed_captured(Inquiry& inquiry, const StyledNode& node) {
  const transforms::Cause& holder = inquiry.placement(node)->containing_block;
  if (node.style().position != css::Positioning::Fixed || !holder.property) return std::nullopt;
  const Citation culprit = cite(inquiry.page(), holder);
  return warning(culprit,
                 in_words(culprit) +
                     " makes that element the containing block of the fixed boxes inside it. So " +
                     label_of(node) +
                     " is placed against it and scrolls with it, rather than "
                     "staying in the viewport.",
                 "Move " + label_of(node) + " out of " + culprit.element +
                     ", or move the declaration to an element that does not contain it.");
}

std::optional<Finding> check_z_index_trapped(Inquiry& inquiry, const StyledNode& node) {
  const Placement& victim = *inquiry.placement(node);
  if (level_of(victim) <= 0 || !is_shown(victim)) return std::nullopt;
  for (const Placement* inner = &victim; inner->stacking_context.property;) {
    const Placement* trap = inquiry.placement(*inner->stacking_context.node);
    if (!trap || !trap->stacking_context || !is_shown(*trap)) break;
    if (const Placement* cover = find_cover(inquiry, victim, *trap)) {
      return trapped(inquiry, victim, *trap, *cover);
    }
    inner = trap;
  }
  return std::nullopt;
}

}  // namespace askew::browser
