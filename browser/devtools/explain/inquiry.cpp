#include "browser/devtools/explain/inquiry.h"

#include "browser/page/page.h"
#include "transforms/rules.h"

namespace askew::browser {

using css::StyledNode;

Inquiry::Inquiry(Page& page)
    : page_(page), placements_(page.styles().nodes().size()), layers_(placements_.size()) {
  for (const transforms::Placement& placement : page.scene().placements) {
    const StyledNode& node = *placement.fragment->node;
    if (placements_[node.index]) continue;
    placements_[node.index] = &placement;
    const bool is_layer =
        placement.own_stacking_context || node.style().position != css::Positioning::Static;
    if (is_layer && placement.stacking_context && placement.stacking_context.node != &node) {
      layers_[placement.stacking_context.node->index].push_back(&placement);
    }
  }
}

bool Inquiry::is_transformable(const StyledNode& node) const {
  return transforms::is_transformable(node, placement(node)->fragment->kind);
}

const StyledNode* Inquiry::parent_box(const StyledNode& node) const {
  const StyledNode* parent = node.parent;
  while (parent && !placement(*parent)) parent = parent->parent;
  return parent;
}

std::vector<const StyledNode*> Inquiry::child_boxes(const StyledNode& node) const {
  std::vector<const StyledNode*> boxes;
  for (const StyledNode* child : node.children) {
    if (child->is_text()) continue;
    if (placement(*child)) {
      boxes.push_back(child);
    } else if (child->style().display == css::Display::Contents) {
      const std::vector<const StyledNode*> inner = child_boxes(*child);
      boxes.insert(boxes.end(), inner.begin(), inner.end());
    }
  }
  return boxes;
}

const Poses& Inquiry::poses(const StyledNode& node) {
  const auto [entry, is_new] =
      poses_.try_emplace({&page_.styles().base_style(node), label_of(node)});
  if (is_new) entry->second = poses_of(page_, node);
  return entry->second;
}

}  // namespace askew::browser
