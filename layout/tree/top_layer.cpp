#include "layout/tree/top_layer.h"

#include "layout/tree/box_parts.h"

namespace askew::layout {

bool is_rendered(const css::StyledNode& node) {
  for (const css::StyledNode* ancestor = &node; ancestor; ancestor = ancestor->parent) {
    if (ancestor->style().display == css::Display::None) return false;
  }
  return true;
}

Box top_layer_box(const css::StyledNode& node) {
  Box box = box_for(node);
  css::Style& style = own_style(box);
  // Whatever its `position`, it is out of flow, and its static position is the origin.
  if (!style.is_out_of_flow()) style.position = css::Positioning::Absolute;
  style.float_side = css::Float::None;
  if (!style.top && !style.bottom) style.top = css::Length{};
  box.role = Fragment::Role::OutOfFlow;
  if (box.kind != Box::Kind::Flex && box.kind != Box::Kind::Grid && box.kind != Box::Kind::Table) {
    box.kind = Box::Kind::Flow;
    style.display = css::Display::Block;
  }
  return box;
}

}  // namespace askew::layout
