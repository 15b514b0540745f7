#include "layout/tree/edge_lines.h"

#include <algorithm>

#include "layout/tree/box_parts.h"

namespace askew::layout {
namespace {

bool is_in_normal_flow(const Box& box) { return !box.is_float() && !box.is_out_of_flow(); }

bool has_gap_at(const css::Style& style, LogicalSide side) {
  return style.border_width(side) > 0 || style.padding(side).resolve(1) > 0;
}

Box* edge_child(Box& container, LogicalSide side) {
  if (side == LogicalSide::BlockStart) {
    const auto first = std::ranges::find_if(container.children, is_in_normal_flow);
    return first == container.children.end() ? nullptr : &*first;
  }
  const auto last =
      std::find_if(container.children.rbegin(), container.children.rend(), is_in_normal_flow);
  return last == container.children.rend() ? nullptr : &*last;
}

enum class AtGap : std::uint8_t { Continue, Stop };

// The box whose inline content has the line that is nearest to `side`, if there is one.
Box* holder_of_edge_line(Box& container, LogicalSide side, AtGap at_gap) {
  Box* child = edge_child(container, side);
  if (!child) return nullptr;
  if (child->role != Fragment::Role::Block) return &container;
  if (child->kind != Box::Kind::Flow ||
      child->style->writing_mode != container.style->writing_mode) {
    return nullptr;
  }
  if (at_gap == AtGap::Stop && has_gap_at(*child->style, side)) return nullptr;
  return holder_of_edge_line(*child, side, at_gap);
}

}  // namespace

void mark_edge_lines(Box& container) {
  using enum LogicalSide;
  if (const css::StyledNode* pseudo = pseudo_element(*container.node, css::Pseudo::FirstLine)) {
    Box* holder = holder_of_edge_line(container, BlockStart, AtGap::Continue);
    // That of an inner block is nearer to the text.
    if (holder && !holder->first_line()) holder->edit_rare().first_line = pseudo;
  }
  // https://drafts.csswg.org/css-inline-3/#text-box-trim
  if (trims_start(container.style->text_box_trim)) {
    if (Box* holder = holder_of_edge_line(container, BlockStart, AtGap::Stop)) {
      holder->trims_first_line = true;
    }
  }
  if (trims_end(container.style->text_box_trim)) {
    if (Box* holder = holder_of_edge_line(container, BlockEnd, AtGap::Stop)) {
      holder->trims_last_line = true;
    }
  }
}

}  // namespace askew::layout
