// Restyles the part of the tree that a changed attribute or a move of the pointer can affect.

#include <algorithm>
#include <set>
#include <utility>

#include "css/style_engine_state.h"

namespace askew::css {
namespace {

void append_subtree(const StyledNode& node, std::vector<const StyledNode*>& in_tree_order) {
  in_tree_order.push_back(&node);
  for (const StyledNode* child : node.children) append_subtree(*child, in_tree_order);
}

void append_in_scope(const StyledNode& node, InvalidationScope scope, const dom::Element& changed,
                     std::vector<std::size_t>& indices) {
  if (node.is_text()) return;
  const bool is_reached =
      scope >= InvalidationScope::Subtree || node.element == &changed ||
      (scope == InvalidationScope::Children && node.element->parent == &changed);
  if (!is_reached) return;
  indices.push_back(node.index);
  for (const StyledNode* child : node.children) append_in_scope(*child, scope, changed, indices);
}

// Negative for what stands before its owner's content, and positive for what stands after it.
std::ptrdiff_t place_among_children(Pseudo pseudo) {
  if (pseudo == Pseudo::None || pseudo == Pseudo::DetailsContent) return 0;
  if (is_control_part(pseudo)) return -std::ssize(kLeadingPseudoElements) - 1;
  const auto* leading = std::ranges::find(kLeadingPseudoElements, pseudo);
  if (leading != kLeadingPseudoElements.end()) return leading - kLeadingPseudoElements.end();
  return std::ranges::find(kTrailingPseudoElements, pseudo) - kTrailingPseudoElements.begin() + 1;
}

}  // namespace

// The indices of the nodes that have styles, in tree order.
std::vector<std::size_t> StyleEngine::State::nodes_in(InvalidationScope scope,
                                                      const dom::Element& changed) const {
  if (scope == InvalidationScope::Nothing) return {};
  if (scope == InvalidationScope::Document) return styled;
  const StyledNode* root = element_nodes[changed.index];
  if (scope == InvalidationScope::Siblings && root->parent) root = root->parent;
  std::vector<std::size_t> indices;
  append_in_scope(*root, scope, changed, indices);
  return indices;
}

// In tree order. The pointer moves so often that it pays to find just what it reaches.
std::vector<std::size_t> StyleEngine::State::nodes_affected_by(
    const dom::Interaction& interaction) {
  dom::Interaction only_moved = last_interaction;
  only_moved.hovered = interaction.hovered;
  if (only_moved == interaction) {
    const std::vector<Invalidation> reached = cascade.hover_changed(last_interaction, interaction);
    if (std::ranges::count(reached, InvalidationScope::Document, &Invalidation::scope) == 0) {
      std::set<std::size_t> indices;
      for (const auto& [element, scope] : reached) {
        for (const std::size_t index : nodes_in(scope, *element)) indices.insert(index);
      }
      return {indices.begin(), indices.end()};
    }
  }
  if (!interactive) {
    interactive.emplace();
    add_interactive_nodes(styled);
  }
  return *interactive;
}

// Adds those that `owner` could not have had before, at the end of `nodes`. Says whether it did.
bool StyleEngine::State::add_pseudo_elements(StyledNode& owner) {
  const std::size_t count = nodes.size();
  const auto add = [&](Pseudo pseudo) {
    if (std::ranges::count(owner.children, pseudo, &StyledNode::pseudo) > 0) return;
    if (!cascade.could_have(owner, pseudo)) return;
    StyledNode& node = *nodes.emplace_back(new StyledNode{
        .element = owner.element, .parent = &owner, .index = nodes.size(), .pseudo = pseudo});
    animated.emplace_back(node);
    const auto later = std::ranges::find_if(owner.children, [&](const StyledNode* child) {
      return place_among_children(child->pseudo) > place_among_children(pseudo);
    });
    owner.children.insert(later, &node);
  };
  std::ranges::for_each(kLeadingPseudoElements, add);
  std::ranges::for_each(kTrailingPseudoElements, add);
  return nodes.size() > count;
}

// Puts `nodes` back in tree order.
void StyleEngine::State::renumber_nodes() {
  std::vector<const StyledNode*> order;
  append_subtree(*nodes.front(), order);
  std::vector<std::unique_ptr<StyledNode>> old_nodes = std::exchange(nodes, {});
  for (const StyledNode* node : order) {
    nodes.push_back(std::move(old_nodes[node->index]));
    nodes.back()->index = nodes.size() - 1;
  }
  index_nodes();
}

void StyleEngine::change(const AttributeChange& attribute, const dom::Interaction& interaction,
                         double seconds) {
  State& state = *state_;
  state.pending = sample(seconds);
  const InvalidationScope scope = state.cascade.attribute_changed(attribute);
  // Layout reads attributes too, as in `colspan` and attr().
  if (attribute.name != "class" && attribute.name != "style") {
    state.restart_at_least(Restart::Layout);
  }
  if (scope == InvalidationScope::Nothing) return;

  bool has_new_nodes = false;
  for (const std::size_t index : state.nodes_in(scope, attribute.element)) {
    StyledNode& node = *state.nodes[index];
    if (node.pseudo == Pseudo::None) has_new_nodes |= state.add_pseudo_elements(node);
  }
  if (has_new_nodes) {
    state.renumber_nodes();
    state.restart_at_least(Restart::Layout);
  }

  const std::vector<std::size_t> affected = state.nodes_in(scope, attribute.element);
  if (has_new_nodes) {
    state.find_interactive_nodes();
  } else {
    state.add_interactive_nodes(affected);
  }
  if (attribute.element.ns == dom::Namespace::Svg) state.read_smil();
  state.read_checkedness(interaction);
  state.rematch(affected, interaction, {.restyle_all = scope == InvalidationScope::Document});
}

}  // namespace askew::css
