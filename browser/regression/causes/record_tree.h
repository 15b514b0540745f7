#pragma once

#include <cstdint>
#include <vector>

#include "browser/regression/causes/record.h"

namespace askew::browser {

// A record's elements, linked up and put in their places.
struct RecordTree {
  struct Node {
    const RecordedElement* element = nullptr;
    const Node* parent = nullptr;
    std::vector<const Node*> children;
    std::size_t index = 0;
    std::size_t end = 0;  // The index after its last descendant.
    Rect box;             // In CSS pixels from the picture's corner, as is the next.
    Rect extent;          // Of its box and its descendants' boxes.
    std::uint64_t label_key = 0;
    std::uint64_t own_key = 0;      // Of its label, attributes and text.
    std::uint64_t subtree_key = 0;  // The same, with its descendants'.
  };

  explicit RecordTree(const PageRecord& source);
  RecordTree(const RecordTree&) = delete;
  RecordTree& operator=(const RecordTree&) = delete;

  const RecordedStyle& style_of(const Node& node) const {
    return record.styles[node.element->style];
  }

  const PageRecord& record;
  std::vector<Node> nodes;
};

// One element in two records. One side is null if it was added or removed.
struct NodePair {
  const RecordTree::Node* before = nullptr;
  const RecordTree::Node* after = nullptr;
};

// Pairs up the children of two elements, keeping their order, so that the pairs are as alike as
// they can be.
std::vector<NodePair> align_children(const NodePair& parents);

}  // namespace askew::browser
