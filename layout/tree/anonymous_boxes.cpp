#include "layout/tree/anonymous_boxes.h"

#include <algorithm>
#include <functional>
#include <utility>

#include "base/text.h"
#include "layout/tree/box_parts.h"

namespace askew::layout {
namespace {

using css::Display;
using Kind = Box::Kind;
using Role = Fragment::Role;

bool is_space(const Box& box) {
  return box.kind == Kind::Text && std::all_of(box.text.begin(), box.text.end(), is_ascii_space);
}

bool is_block_level(const Box& box) { return box.role == Role::Block; }
bool is_inline_level(const Box& box) { return box.role == Role::Inline; }
bool is_inline_content(const Box& box) {
  return is_inline_level(box) && !is_collapsible_space(box);
}
bool is_text(const Box& box) { return box.kind == Kind::Text || box.kind == Kind::LineBreak; }

bool is_cell(const Box& box) {
  return box.kind == Kind::Flow && box.style->display == Display::TableCell;
}
bool is_column(const Box& box) { return box.kind == Kind::TableColumn; }
bool belongs_in_table(const Box& box) {
  return box.kind == Kind::TableRowGroup || box.kind == Kind::TableColumnGroup || is_column(box) ||
         (box.kind == Kind::Flow && box.style->display == Display::TableCaption);
}
bool is_table_part(const Box& box) {
  return belongs_in_table(box) || box.kind == Kind::TableRow || is_cell(box);
}

// In a table, white space counts only between things that will share an anonymous cell. Elsewhere
// it goes only from between two table parts.
// https://drafts.csswg.org/css-tables-3/#fixup-algorithm
void remove_space_round_table_parts(Box& parent) {
  const bool in_table = parent.kind == Kind::Table || parent.kind == Kind::TableRowGroup ||
                        parent.kind == Kind::TableRow;
  std::vector<Box> kept;
  kept.reserve(parent.children.size());
  for (auto child = parent.children.begin(); child != parent.children.end();) {
    const auto next = std::find_if_not(child, parent.children.end(), is_space);
    const bool after_part = kept.empty() ? in_table : is_table_part(kept.back());
    const bool before_part = next == parent.children.end() ? in_table : is_table_part(*next);
    const bool is_dropped = in_table ? after_part : after_part && before_part;
    if (!is_dropped) std::move(child, next, std::back_inserter(kept));
    if (next == parent.children.end()) break;
    kept.push_back(std::move(*next));
    child = next + 1;
  }
  parent.children = std::move(kept);
}

// Calls `take` with each longest run of `boxes` that agree on `belongs`, and with that answer.
template <typename Belongs, typename Take>
void for_each_run(std::vector<Box> boxes, Belongs belongs, Take take) {
  for (auto start = boxes.begin(); start != boxes.end();) {
    const bool answer = belongs(*start);
    const auto end =
        std::find_if(start, boxes.end(), [&](const Box& box) { return belongs(box) != answer; });
    take(std::vector<Box>(std::make_move_iterator(start), std::make_move_iterator(end)), answer);
    start = end;
  }
}

void append(std::vector<Box>& boxes, std::vector<Box> more) {
  std::move(more.begin(), more.end(), std::back_inserter(boxes));
}

}  // namespace

bool is_collapsible_space(const Box& box) {
  if (!is_space(box)) return false;
  const css::WhiteSpace mode = box.style->white_space();
  if (mode == css::WhiteSpace::PreLine) return box.text.find('\n') == std::string::npos;
  return box.text.empty() || mode == css::WhiteSpace::Normal || mode == css::WhiteSpace::Nowrap;
}

std::shared_ptr<const css::Style> AnonymousBoxes::style_for(const Box& parent, Display display,
                                                            Indent indent) {
  const css::TextIndent& own = parent.style->text_indent;
  if (own.length == css::Length{} || own.each_line || own.hanging) indent = Indent::Inherited;
  std::shared_ptr<const css::Style>& shared = styles_[{parent.style, display, indent}];
  if (!shared) {
    auto style = inherited_style(parent);
    style->display = display;
    if (parent.kind == Kind::Flow) style->unicode_bidi = parent.style->unicode_bidi;
    if (parent.kind == Kind::Flow && display == Display::Block) {
      share_ellipsis(*parent.style, *style);
    }
    if (indent == Indent::None) style->text_indent.length = {};
    shared = std::move(style);
  }
  return shared;
}

Box AnonymousBoxes::make(const Box& parent, Kind kind, Display display) {
  Box box;
  box.kind = kind;
  box.role = display == Display::InlineTable ? Role::Inline : Role::Block;
  box.style = style_for(parent, display, Indent::Inherited);
  return box;
}

template <typename Belongs>
void AnonymousBoxes::wrap_runs(Box& parent, Belongs belongs, Kind kind, Display display) {
  if (std::none_of(parent.children.begin(), parent.children.end(), belongs)) return;
  for_each_run(std::exchange(parent.children, {}), belongs, [&](std::vector<Box> run, bool wrap) {
    if (!wrap) return append(parent.children, std::move(run));
    Box wrapper = make(parent, kind, display);
    wrapper.children = std::move(run);
    complete(wrapper);
    parent.children.push_back(std::move(wrapper));
  });
}

void AnonymousBoxes::wrap_table_parts(Box& parent) {
  if (std::none_of(parent.children.begin(), parent.children.end(), is_table_part)) return;
  remove_space_round_table_parts(parent);
  wrap_runs(parent, is_table_part, Kind::Table,
            parent.kind == Kind::Inline ? Display::InlineTable : Display::Table);
}

// https://www.w3.org/TR/CSS22/visuren.html#anonymous-block-level
void AnonymousBoxes::wrap_inline_content(Box& parent) {
  std::vector<Box>& children = parent.children;
  if (std::none_of(children.begin(), children.end(), is_inline_content)) {
    std::erase_if(children, is_inline_level);
    return;
  }
  if (std::none_of(children.begin(), children.end(), is_block_level)) return;
  Indent indent = Indent::Inherited;  // Only the parent's first line is indented.
  for_each_run(std::exchange(children, {}), is_block_level, [&](std::vector<Box> run, bool blocks) {
    if (std::any_of(run.begin(), run.end(), is_inline_content)) {
      Box wrapper;
      wrapper.style = style_for(parent, Display::Block, std::exchange(indent, Indent::None));
      wrapper.children = std::move(run);
      children.push_back(std::move(wrapper));
      return;
    }
    if (blocks) indent = Indent::None;
    std::erase_if(run, is_inline_level);
    append(children, std::move(run));
  });
}

// https://drafts.csswg.org/css-flexbox-1/#flex-items
void AnonymousBoxes::make_items(Box& parent) {
  for_each_run(std::exchange(parent.children, {}), is_text, [&](std::vector<Box> run, bool text) {
    if (!text) return append(parent.children, std::move(run));
    if (std::all_of(run.begin(), run.end(), is_space)) return;
    parent.children.push_back(make(parent, Kind::Flow, Display::Block));
    parent.children.back().children = std::move(run);
  });
  for (Box& child : parent.children) {
    if (!child.is_out_of_flow()) child.role = Role::Item;
  }
}

void AnonymousBoxes::complete(Box& parent) {
  switch (parent.kind) {
    case Kind::Flow:
      wrap_table_parts(parent);
      wrap_inline_content(parent);
      break;
    case Kind::Flex:
    case Kind::Grid: make_items(parent); break;
    case Kind::Table:
      remove_space_round_table_parts(parent);
      wrap_runs(parent, std::not_fn(belongs_in_table), Kind::TableRowGroup, Display::TableRowGroup);
      wrap_runs(parent, is_column, Kind::TableColumnGroup, Display::TableColumnGroup);
      break;
    case Kind::TableRowGroup:
      remove_space_round_table_parts(parent);
      wrap_runs(
          parent, [](const Box& box) { return box.kind != Kind::TableRow; }, Kind::TableRow,
          Display::TableRow);
      break;
    case Kind::TableRow:
      remove_space_round_table_parts(parent);
      wrap_runs(parent, std::not_fn(is_cell), Kind::Flow, Display::TableCell);
      break;
    case Kind::TableColumnGroup: std::erase_if(parent.children, std::not_fn(is_column)); break;
    default: parent.children.clear();
  }
}

void AnonymousBoxes::append_inline(Box box, std::vector<Box>& siblings) {
  wrap_table_parts(box);
  if (std::none_of(box.children.begin(), box.children.end(), is_block_level)) {
    siblings.push_back(std::move(box));
    return;
  }
  std::vector<Box> children = std::exchange(box.children, {});
  siblings.push_back(box);
  box.continues_before = true;
  for_each_run(std::move(children), is_block_level, [&](std::vector<Box> run, bool blocks) {
    Box& part = siblings.back();
    if (!blocks) return append(part.children, std::move(run));
    // Blocks with only white space between them share a wrapper.
    if (part.continues_before &&
        std::all_of(part.children.begin(), part.children.end(), is_collapsible_space)) {
      part.children.clear();
      return append(siblings[siblings.size() - 2].children, std::move(run));
    }
    part.continues_after = true;
    Box wrapper = make(box, Kind::Flow, Display::Block);
    wrapper.node = box.node;
    wrapper.wraps_block_in_inline = true;
    wrapper.children = std::move(run);
    siblings.push_back(std::move(wrapper));
    siblings.push_back(box);
  });
}

}  // namespace askew::layout
