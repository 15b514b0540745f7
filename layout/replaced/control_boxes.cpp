#include "layout/replaced/control_boxes.h"

#include "dom/html/attributes.h"
#include "dom/html/forms.h"
#include "layout/sizing.h"
#include "layout/tree/box_parts.h"

namespace askew::layout {

css::Sizing pixel_size(double pixels) {
  return {css::Sizing::Kind::Length, css::Length::pixels(pixels)};
}

double text_width(Fonts& fonts, const css::Style& style, std::string_view text) {
  double width = 0;
  for (const GlyphRun& run : fonts.shape_line(text, style)) width += run.advance;
  return width;
}

double normal_line_height(Fonts& fonts, const css::Style& style) {
  const FontMetrics& metrics = fonts.primary_font(style).metrics();
  return metrics.ascent + metrics.descent + metrics.line_gap;
}

int count_attribute(const dom::Element& element, std::string_view name, int fallback) {
  const int count = integer_attribute(element, name).value_or(0);
  return count > 0 ? count : fallback;
}

Box text_block(const Box& owner, std::string text, css::WhiteSpace white_space,
               const Edges& padding) {
  auto style = inherited_style(owner);
  style->display = css::Display::Block;
  style->set_white_space(white_space);
  share_ellipsis(owner.node->style(), *style);
  const double zoom = owner.style->effective_zoom;
  style->padding_top = css::Length::pixels(padding.top * zoom);
  style->padding_right = css::Length::pixels(padding.right * zoom);
  style->padding_bottom = css::Length::pixels(padding.bottom * zoom);
  style->padding_left = css::Length::pixels(padding.left * zoom);
  Box block;
  block.style = std::move(style);
  Box content = text_box(owner, std::move(text));
  content.style = block.style;
  if (content.text.empty()) content.kind = Box::Kind::LineBreak;
  block.children.push_back(std::move(content));
  return block;
}

std::optional<Box> part_box(const Box& control, css::Pseudo part) {
  const css::StyledNode* node = pseudo_element(*control.node, part);
  if (!node) return std::nullopt;
  Box box = box_for(*node);
  box.kind = Box::Kind::Flow;
  if (!box.is_out_of_flow()) box.role = Fragment::Role::Block;
  css::Style& style = own_style(box);
  style.display = css::Display::FlowRoot;
  style.float_side = css::Float::None;
  return box;
}

void add_item(Box& row, Box item) {
  if (row.kind != Box::Kind::Flex) {
    row.kind = Box::Kind::Flex;
    own_style(row).display = css::Display::Flex;
  }
  if (!item.is_out_of_flow()) item.role = Fragment::Role::Item;
  row.children.push_back(std::move(item));
}

void set_natural_inline_size(Box& box, double size) {
  (is_vertical(box.style->writing_mode) ? box.edit_rare().natural.height
                                        : box.edit_rare().natural.width) = snap(size);
}

void set_natural_block_size(Box& box, double size) {
  (is_vertical(box.style->writing_mode) ? box.edit_rare().natural.width
                                        : box.edit_rare().natural.height) = snap(size);
}

ControlContent& make_widget(Box& box, ControlContent::Kind kind) {
  make_atomic(box);
  box.is_widget = true;
  return box.edit_rare().content.emplace<ControlContent>(
      ControlContent{.kind = kind,
                     .is_disabled = is_disabled(*box.node->element),
                     .is_checked = box.node->checked});
}

void fill_centered(Box& box, std::optional<Box> content) {
  box.kind = Box::Kind::Flow;
  css::Style& style = own_style(box);
  style.align_content = {css::Align::Center};
  style.overflow_x = style.overflow_y = css::Overflow::Visible;
  if (content) box.children.push_back(std::move(*content));
}

}  // namespace askew::layout
