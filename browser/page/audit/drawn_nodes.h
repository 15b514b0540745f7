#pragma once

#include <vector>

#include "layout/fragment.h"

namespace askew::browser {

// What layout made of an element or pseudo-element.
struct DrawnNode {
  const css::StyledNode* node = nullptr;
  // Each counts its descendants too, but only what is visible.
  bool shows_anything = false;
  bool shows_text = false;
};

// The nodes that have a box, or a descendant with one, in tree order.
std::vector<DrawnNode> find_drawn_nodes(const layout::FragmentTree& fragments,
                                        std::size_t node_count);

}  // namespace askew::browser
