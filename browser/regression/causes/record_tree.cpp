#include "browser/regression/causes/record_tree.h"

#include <algorithm>
#include <span>

#include "base/hash.h"

namespace askew::browser {
namespace {

using TreeNodes = std::span<const RecordTree::Node* const>;

// Past this many pairs of differing siblings, they are paired by position.
constexpr std::size_t kMostAlignedPairs = 250'000;

// Zero if they cannot be the same element.
int likeness(const RecordTree::Node& a, const RecordTree::Node& b) {
  if (a.element->tag != b.element->tag) return 0;
  if (a.subtree_key == b.subtree_key) return 8;
  if (a.own_key == b.own_key) return 4;
  return a.label_key == b.label_key ? 3 : 1;
}

void align_by_position(TreeNodes before, TreeNodes after, std::vector<NodePair>& pairs) {
  for (std::size_t i = 0; i < std::max(before.size(), after.size()); ++i) {
    if (i < before.size() && i < after.size() && likeness(*before[i], *after[i]) > 0) {
      pairs.push_back({before[i], after[i]});
      continue;
    }
    if (i < before.size()) pairs.push_back({before[i], nullptr});
    if (i < after.size()) pairs.push_back({nullptr, after[i]});
  }
}

// The Needleman-Wunsch algorithm, with no cost for a gap.
void align_by_likeness(TreeNodes before, TreeNodes after, std::vector<NodePair>& pairs) {
  // The best score for what is left of both lists from these places on.
  std::vector<int> scores((before.size() + 1) * (after.size() + 1));
  const auto best = [&](std::size_t i, std::size_t j) -> int& {
    return scores[i * (after.size() + 1) + j];
  };
  for (std::size_t i = before.size(); i-- > 0;) {
    for (std::size_t j = after.size(); j-- > 0;) {
      const int paired = best(i + 1, j + 1) + likeness(*before[i], *after[j]);
      best(i, j) = std::max({paired, best(i + 1, j), best(i, j + 1)});
    }
  }
  for (std::size_t i = 0, j = 0; i < before.size() || j < after.size();) {
    const int gain = i < before.size() && j < after.size() ? likeness(*before[i], *after[j]) : 0;
    if (gain > 0 && best(i, j) == best(i + 1, j + 1) + gain) {
      pairs.push_back({before[i++], after[j++]});
    } else if (i < before.size() && best(i, j) == best(i + 1, j)) {
      pairs.push_back({before[i++], nullptr});
    } else {
      pairs.push_back({nullptr, after[j++]});
    }
  }
}

}  // namespace

RecordTree::RecordTree(const PageRecord& source) : record(source), nodes(source.elements.size()) {
  std::vector<Node*> ancestors;
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    const RecordedElement& element = record.elements[i];
    ancestors.resize(element.depth);
    Node* const parent = ancestors.empty() ? nullptr : ancestors.back();
    const auto pixels = [](std::int32_t units) { return units / RecordedBox::kUnitsPerPixel; };
    const Rect box{pixels(element.box.x), pixels(element.box.y), pixels(element.box.width),
                   pixels(element.box.height)};
    nodes[i] = {.element = &element,
                .parent = parent,
                .index = i,
                .box = parent ? box.moved(parent->box.origin()) : box};
    if (parent) parent->children.push_back(&nodes[i]);
    ancestors.push_back(&nodes[i]);
  }

  for (std::size_t i = nodes.size(); i-- > 0;) {
    Node& node = nodes[i];
    node.label_key = checksum_of(node.element->label);
    Hash key = Hash().add(node.label_key, node.element->text_checksum());
    for (const RecordedAttribute& attribute : node.element->attributes) {
      key.add(checksum_of(attribute.value));
    }
    node.own_key = key.value();
    node.extent = node.box;
    node.end = i + 1;
    for (const Node* child : node.children) {
      key.add(child->subtree_key);
      node.extent = node.extent.united(child->extent);
      node.end = child->end;
    }
    node.subtree_key = key.value();
  }
}

std::vector<NodePair> align_children(const NodePair& parents) {
  const TreeNodes before = parents.before->children;
  const TreeNodes after = parents.after->children;
  const auto is_same = [](const RecordTree::Node* a, const RecordTree::Node* b) {
    return a->subtree_key == b->subtree_key;
  };
  // Most lists are the same at both ends, if not throughout.
  const std::size_t shorter = std::min(before.size(), after.size());
  std::size_t head = 0;
  while (head < shorter && is_same(before[head], after[head])) ++head;
  std::size_t tail = 0;
  while (head + tail < shorter && is_same(before.last(tail + 1)[0], after.last(tail + 1)[0])) {
    ++tail;
  }

  std::vector<NodePair> pairs;
  align_by_position(before.first(head), after.first(head), pairs);
  const TreeNodes old_middle = before.subspan(head, before.size() - head - tail);
  const TreeNodes new_middle = after.subspan(head, after.size() - head - tail);
  if (old_middle.size() * new_middle.size() <= kMostAlignedPairs) {
    align_by_likeness(old_middle, new_middle, pairs);
  } else {
    align_by_position(old_middle, new_middle, pairs);
  }
  align_by_position(before.last(tail), after.last(tail), pairs);
  return pairs;
}

}  // namespace askew::browser
