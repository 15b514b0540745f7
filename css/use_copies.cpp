#include "css/use_copies.h"

#include "dom/document.h"

namespace askew::css {

const StyledNode* use_holding(const StyledNode& node) {
  const StyledNode* use = nullptr;
  for (const StyledNode* inner = &node; inner->parent; inner = inner->parent) {
    const dom::Element* const outer = inner->parent->element;
    if (!inner->is_text() && outer->is_svg("use") && inner->element->parent != outer) {
      use = inner->parent;
    }
  }
  return use;
}

bool is_from_other_file(const StyledNode& node) {
  const StyledNode* root = &node;
  while (root->parent) root = root->parent;
  const dom::Element* own_root = node.is_text() ? node.parent->element : node.element;
  while (own_root->parent) own_root = own_root->parent;
  return own_root != root->element;
}

}  // namespace askew::css
