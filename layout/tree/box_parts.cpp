#include "layout/tree/box_parts.h"

namespace askew::layout {
namespace {

using css::Display;
using Kind = Box::Kind;
using Role = Fragment::Role;

Kind kind_for(Display display) {
  switch (display) {
    case Display::Inline: return Kind::Inline;
    case Display::Flex:
    case Display::InlineFlex: return Kind::Flex;
    case Display::Grid:
    case Display::InlineGrid: return Kind::Grid;
    case Display::Table:
    case Display::InlineTable: return Kind::Table;
    case Display::TableRowGroup:
    case Display::TableHeaderGroup:
    case Display::TableFooterGroup: return Kind::TableRowGroup;
    case Display::TableRow: return Kind::TableRow;
    case Display::TableColumnGroup: return Kind::TableColumnGroup;
    case Display::TableColumn: return Kind::TableColumn;
    default: return Kind::Flow;
  }
}

Role role_for(const css::Style& style) {
  if (style.is_out_of_flow()) return Role::OutOfFlow;
  if (style.float_side != css::Float::None) return Role::Float;
  switch (style.display) {
    case Display::Inline:
    case Display::InlineBlock:
    case Display::InlineFlex:
    case Display::InlineGrid:
    case Display::InlineTable: return Role::Inline;
    default: return Role::Block;
  }
}

}  // namespace

Box box_for(const css::StyledNode& node) {
  Box box;
  box.node = &node;
  box.style = node.computed;
  box.kind = kind_for(box.style->display);
  box.role = role_for(*box.style);
  if (box.kind == Kind::Inline && box.role != Role::Inline) box.kind = Kind::Flow;
  return box;
}

std::shared_ptr<css::Style> inherited_style(const Box& parent) {
  return std::make_shared<css::Style>(css::Style::inheriting_from(*parent.style));
}

Box text_box(const Box& owner, const css::StyledNode& text_node) {
  Box box = text_box(owner, std::string(text_node.text));
  box.text_source = &text_node;
  return box;
}

Box text_box(const Box& owner, std::string text) {
  Box box;
  box.kind = Kind::Text;
  box.role = Role::Inline;
  box.node = owner.node;
  box.style = owner.style;
  box.text = std::move(text);
  return box;
}

Box image_box(std::shared_ptr<const css::Style> style, std::shared_ptr<const dom::Image> image) {
  Box box;
  box.kind = Kind::Replaced;
  box.role = Role::Inline;
  box.style = std::move(style);
  box.edit_rare().natural = image ? image->natural : dom::NaturalSize{0, 0};
  box.edit_rare().content = ImageContent{std::move(image)};
  return box;
}

void make_atomic(Box& box) {
  if (box.kind == Kind::Flex || box.kind == Kind::Grid) return;
  const Display display = box.style->display;
  const bool is_table_part = display >= Display::TableRowGroup && display <= Display::TableCaption;
  if (is_table_part) {
    own_style(box).display = Display::InlineBlock;
    box.role = Role::Inline;
  }
  box.kind = Kind::Flow;
}

css::Style& own_style(Box& box) {
  const auto style = std::make_shared<css::Style>(*box.style);
  box.style = style;
  return *style;
}

void share_ellipsis(const css::Style& parent, css::Style& anonymous) {
  if (parent.overflow_x == css::Overflow::Visible) return;
  anonymous.text_overflow = parent.text_overflow;
  anonymous.overflow_x = css::Overflow::Clip;
}

const css::StyledNode* pseudo_element(const css::StyledNode& node, css::Pseudo pseudo) {
  for (const css::StyledNode* child : node.children) {
    if (child->pseudo == css::Pseudo::None) break;
    if (child->pseudo == pseudo && child->style().display != Display::None) return child;
  }
  return nullptr;
}

}  // namespace askew::layout
