#include "browser/page/audit/drawn_nodes.h"

#include "dom/document.h"

namespace askew::browser {
namespace {

void note_node(const css::StyledNode& node, bool has_text, std::vector<DrawnNode>& by_index) {
  DrawnNode& drawn = by_index[node.index];
  drawn.node = &node;
  if (node.style().visibility != css::Visibility::Visible) return;
  drawn.shows_anything = true;
  drawn.shows_text |= has_text || (node.element && node.element->is_svg("text"));
}

void note_fragment(const layout::Fragment& fragment, std::vector<DrawnNode>& by_index) {
  if (fragment.folded) {
    fragment.folded->for_each_node(
        [&](const css::StyledNode& node, bool is_text) { note_node(node, is_text, by_index); });
  } else {
    for (const layout::Fragment& child : fragment.children) note_fragment(child, by_index);
  }
  if (!fragment.node) return;
  note_node(*fragment.node, std::holds_alternative<layout::TextContent>(fragment.content),
            by_index);
}

}  // namespace

std::vector<DrawnNode> find_drawn_nodes(const layout::FragmentTree& fragments,
                                        std::size_t node_count) {
  std::vector<DrawnNode> nodes(node_count);
  note_fragment(fragments.root, nodes);
  for (const layout::Fragment& fragment : fragments.top_layer) note_fragment(fragment, nodes);
  // Children come after their parents, so one pass backwards hands everything up.
  for (auto child = nodes.rbegin(); child != nodes.rend(); ++child) {
    if (!child->node || !child->node->parent) continue;
    DrawnNode& parent = nodes[child->node->parent->index];
    parent.node = child->node->parent;
    parent.shows_anything |= child->shows_anything;
    parent.shows_text |= child->shows_text;
  }
  std::erase_if(nodes, [](const DrawnNode& drawn) { return !drawn.node || drawn.node->is_text(); });
  return nodes;
}

}  // namespace askew::browser
