#include "browser/devtools/inspector/picking.h"

#include <algorithm>

#include "browser/devtools/editing/page_editor.h"
#include "browser/devtools/explain/poses.h"
#include "css/selectors/matcher.h"
#include "css/transformation.h"
#include "css/use_copies.h"
#include "transforms/hit_test.h"

namespace askew::browser {
namespace {

constexpr std::size_t kMostStateSelectors = 100;

// By node index. The root of a 3D context counts too: it is often what a hover will turn.
std::vector<bool> find_worth_visiting(Page& page) {
  std::vector<const css::Selector*> of_states;
  for (const css::StyleRule& rule : rules_of(page).style_rules) {
    if (!rule.selectors->is_interactive || std::ranges::none_of(rule.declarations, moves_box)) {
      continue;
    }
    for (const css::Selector& selector : rule.selectors->selectors) {
      if (of_states.size() < kMostStateSelectors) of_states.push_back(&selector);
    }
  }
  css::Matcher matcher(page.document(), page.interaction());
  std::vector<bool> is_worth(page.styles().nodes().size());
  for (const transforms::Placement& placement : page.scene().placements) {
    const css::StyledNode& node = *placement.fragment->node;
    if (css::is_from_other_file(node)) continue;  // It cannot be edited from this page.
    is_worth[node.index] =
        css::is_moved(node) || node.style().transform_style == css::TransformStyle::Preserve3d ||
        std::ranges::any_of(of_states, [&](const css::Selector* selector) {
          return selector->pseudo == node.pseudo && matcher.could_match(*selector, *node.element);
        });
  }
  return is_worth;
}

}  // namespace

const css::StyledNode* most_prominent(Page& page) {
  constexpr double kClearlyLarger = 1.5;
  const std::vector<bool> is_worth = find_worth_visiting(page);
  const css::StyledNode* best = nullptr;
  double best_area = 0;
  for (const transforms::Placement& placement : page.scene().placements) {
    if (!is_worth[placement.fragment->node->index]) continue;
    const Rect seen = placement.client_rect().intersected(Rect::at({}, page.scene().viewport));
    if (best && seen.width * seen.height <= best_area * kClearlyLarger) continue;
    best = placement.fragment->node;
    best_area = seen.width * seen.height;
  }
  return best;
}

const css::StyledNode* next_transformed(Page& page, const css::StyledNode* from, int direction) {
  const std::vector<bool> is_worth = find_worth_visiting(page);
  const std::size_t count = is_worth.size();
  std::size_t index = from ? from->index : count - 1;
  for (std::size_t tried = 0; tried < count; ++tried) {
    index = (direction > 0 ? index + 1 : index + count - 1) % count;
    if (is_worth[index]) return page.styles().nodes()[index].get();
  }
  return nullptr;
}

const css::StyledNode* node_to_pick(Page& page, Point point, const css::StyledNode* picked) {
  const auto hit = transforms::hit_test(page.scene(), point);
  if (!hit) return nullptr;
  const css::StyledNode* node = hit->fragment->node;
  while (node && (node->is_text() || !css::is_moved(*node))) node = node->parent;
  return node && node != picked ? node : hit->fragment->node;
}

}  // namespace askew::browser
