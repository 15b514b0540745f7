#include "layout/tree/flow_boxes.h"

#include <map>
#include <utility>

#include "layout/flow/block_rules.h"
#include "layout/tree/box_parts.h"

namespace askew::layout {
namespace {

// https://drafts.csswg.org/css-contain-2/#content-visibility
void skip_contents(Box& box) {
  if (box.kind == Box::Kind::Svg) box.kind = Box::Kind::Replaced;
  if (std::holds_alternative<ImageContent>(box.content())) box.edit_rare().content = {};
  if (box.kind != Box::Kind::Flow && box.kind != Box::Kind::Flex && box.kind != Box::Kind::Grid) {
    return;
  }
  box.children.clear();
  box.edit_rare().outside_marker.reset();
  box.edit_rare().legend.reset();
}

// https://drafts.csswg.org/css-contain-2/#containment-size
void contain_natural_size(Box& box) {
  const css::Style& style = *box.style;
  if (style.contain.size && box.is_replaced() && !box.is_widget) {
    box.edit_rare().natural = {style.contain_intrinsic_width.value_or(0),
                               style.contain_intrinsic_height.value_or(0)};
  }
}

bool wants_columns(const Box& box) {
  const css::Style& style = *box.style;
  return box.kind == Box::Kind::Flow && !box.natural_inline_size() &&
         (style.column_count || style.column_width || style.column_height);
}

class FlowBoxes {
 public:
  explicit FlowBoxes(const LayoutInput& input) : input_(input) {}

  void add_to(Box& box);

 private:
  void add_to_child(Box& child, WritingMode mode);
  std::shared_ptr<const css::Style> style_seen_from(const Box& box, WritingMode mode);
  void add_column_flow(Box& container) const;
  void mark_spanners(Box& parent) const;

  const LayoutInput& input_;
  std::map<std::pair<std::shared_ptr<const css::Style>, WritingMode>,
           std::shared_ptr<const css::Style>>
      turned_styles_;
};

void FlowBoxes::add_to(Box& box) {
  if (box.style->content_visibility == css::ContentVisibility::Hidden) skip_contents(box);
  contain_natural_size(box);
  const WritingMode mode = box.style->writing_mode;
  for (Box& child : box.children) {
    if (child.kind != Box::Kind::Text) add_to_child(child, mode);
  }
  // The tree is not complete until this step ends, so nothing else holds the legend yet.
  if (box.legend()) add_to_child(*std::const_pointer_cast<Box>(box.rare->legend), mode);
  if (wants_columns(box)) add_column_flow(box);
}

void FlowBoxes::add_to_child(Box& child, WritingMode mode) {
  // An out-of-flow box is laid out in its own writing mode, wherever its containing block is.
  if (child.style->writing_mode == mode || child.is_out_of_flow()) return add_to(child);
  const bool has_own_flow = child.node && !child.wraps_block_in_inline &&
                            (child.kind == Box::Kind::Flow || child.kind == Box::Kind::Flex ||
                             child.kind == Box::Kind::Grid || child.kind == Box::Kind::Table);
  const std::shared_ptr<const css::Style> seen = style_seen_from(child, mode);
  if (!has_own_flow && !child.is_replaced()) child.style = seen;
  add_to(child);
  if (!has_own_flow) {
    child.style = seen;
    return;
  }
  Box wrapper;
  wrapper.role = child.role;
  wrapper.wraps_writing_mode = true;
  wrapper.node = child.node;
  wrapper.style = seen;
  wrapper.children.push_back(std::move(child));
  child = std::move(wrapper);
}

std::shared_ptr<const css::Style> FlowBoxes::style_seen_from(const Box& box, WritingMode mode) {
  std::shared_ptr<const css::Style>& shared = turned_styles_[{box.style, mode}];
  if (!shared) {
    auto style = std::make_shared<css::Style>(*box.style);
    style->own_writing_mode = std::exchange(style->writing_mode, mode);
    shared = std::move(style);
  }
  return shared;
}

// https://drafts.csswg.org/css-multicol-1/#the-multi-column-model
void FlowBoxes::add_column_flow(Box& container) const {
  const std::shared_ptr<css::Style> style = inherited_style(container);
  style->display = css::Display::Block;
  style->unicode_bidi = container.style->unicode_bidi;
  style->justify_items = container.style->justify_items;
  share_ellipsis(*container.style, *style);
  Box flow;
  flow.is_column_flow = true;
  flow.style = style;
  flow.children = std::exchange(container.children, {});
  mark_spanners(flow);
  container.children.push_back(std::move(flow));
}

// https://drafts.csswg.org/css-multicol-1/#column-span
void FlowBoxes::mark_spanners(Box& parent) const {
  for (Box& child : parent.children) {
    if (child.role != Fragment::Role::Block) continue;
    child.is_spanner = child.style->column_span == css::ColumnSpan::All;
    if (child.is_spanner || is_independent(child)) continue;
    const bool holds_fixed = child.node && !child.wraps_block_in_inline &&
                             input_.holds_fixed(*child.node, Fragment::Kind::Block);
    if (!holds_fixed) mark_spanners(child);
  }
}

}  // namespace

void add_flow_boxes(const LayoutInput& input, Box& outermost) {
  FlowBoxes(input).add_to(outermost);
}

}  // namespace askew::layout
