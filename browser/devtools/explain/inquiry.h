#pragma once

#include <map>
#include <vector>

#include "browser/devtools/explain/citation.h"

namespace askew::browser {

// What the checks may ask about a page, with the answers kept.
class Inquiry {
 public:
  explicit Inquiry(Page& page);

  Page& page() const { return page_; }
  // Of the node's first box. Null if it has none.
  const transforms::Placement* placement(const css::StyledNode& node) const {
    return placements_[node.index];
  }
  bool is_transformable(const css::StyledNode& node) const;
  // The nearest ancestor that has a box, and the nearest descendants that do.
  const css::StyledNode* parent_box(const css::StyledNode& node) const;
  std::vector<const css::StyledNode*> child_boxes(const css::StyledNode& node) const;
  // The boxes that a stacking context orders by z-index, in tree order.
  const std::vector<const transforms::Placement*>& layers_in(const css::StyledNode& context) const {
    return layers_[context.index];
  }

  const Poses& poses(const css::StyledNode& node);

 private:
  // Nodes with the same name and the same style are taken to move alike, so that a long list costs
  // no more than one of its items.
  using Likeness = std::pair<const css::Style*, std::string>;

  Page& page_;
  std::vector<const transforms::Placement*> placements_;  // By the node's index, as is the next.
  std::vector<std::vector<const transforms::Placement*>> layers_;
  std::map<Likeness, Poses> poses_;
};

}  // namespace askew::browser
