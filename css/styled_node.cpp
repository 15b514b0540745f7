#include "css/styled_node.h"

#include "dom/document.h"

namespace askew::css {

bool StyledNode::is_within(const StyledNode* ancestor) const {
  const StyledNode* node = this;
  while (ancestor && node->parent && node->index > ancestor->index) node = node->parent;
  return node == ancestor;
}

std::optional<std::string_view> StyledNode::attribute(std::string_view name) const {
  if (smil) {
    for (const auto& [animated_name, value] : smil->attributes) {
      if (animated_name == name) return value;
    }
  }
  return is_text() ? std::nullopt : element->attribute(name);
}

}  // namespace askew::css
