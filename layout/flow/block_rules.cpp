#include "layout/flow/block_rules.h"

#include "layout/align/alignment.h"
#include "layout/flow/quirks.h"
#include "layout/multicol/multicol.h"

namespace askew::layout {
namespace {

using Edge = StaticPosition::Edge;

css::Alignment alignment_of(const Box& box, const css::Style& parent) {
  if (!box.node || box.wraps_block_in_inline) return {};
  return justify_self(*box.style, parent);
}

// <center> and align= move blocks as well as text.
std::optional<Edge> legacy_edge(const css::Style& parent) {
  switch (parent.text_align) {
    case css::TextAlign::LegacyLeft: return Edge::Start;
    case css::TextAlign::LegacyCenter: return Edge::Center;
    case css::TextAlign::LegacyRight: return Edge::End;
    default: return std::nullopt;
  }
}

}  // namespace

bool has_inline_children(const Box& box) {
  for (const Box& child : box.children) {
    if (!child.is_float() && !child.is_out_of_flow()) {
      return child.role == Fragment::Role::Inline;
    }
  }
  return false;
}

// https://drafts.csswg.org/css-display-3/#establish-an-independent-formatting-context
bool is_independent(const Box& box) {
  const css::Style& style = *box.style;
  const bool is_plain_block =
      style.display == css::Display::Block || style.display == css::Display::ListItem;
  return box.kind != Box::Kind::Flow || !is_plain_block || box.is_widget ||
         is_scroll_container(style) || style.contain.layout || style.contain.paint ||
         style.container_type != css::ContainerType::Normal ||
         style.align_content.value != css::Align::Normal || box.wraps_writing_mode ||
         is_multicol(box);
}

bool shrinks_to_fit(const Box& box, const css::Style& parent) {
  return box.is_float() || !is_stretch_or_normal(alignment_of(box, parent).value);
}

std::optional<double> percentage_block_size_inside(const Context& context, const Box& box,
                                                   const Sizer& sizer,
                                                   const Constraints& constraints) {
  if (const std::optional<double> own = sizer.definite_content_block_size()) return own;
  const bool is_anonymous_block =
      (!box.node || box.wraps_block_in_inline) && box.style->display == css::Display::Block;
  if (is_anonymous_block) return constraints.containing_block_size;
  return quirky_percentage_block_size(context, box, constraints.containing_block_size);
}

// https://www.w3.org/TR/CSS22/visudet.html#blockwidth
double align_in_room(const Box& box, const css::Style& parent, double inline_size, double room,
                     LogicalEdges& margin) {
  const css::Style& style = *box.style;
  const double free = room - inline_size - margin.inline_sum();
  const Edge start = is_rtl(parent) ? Edge::End : Edge::Start;
  if (!style.margin(LogicalSide::LineLeft) || !style.margin(LogicalSide::LineRight)) {
    if (free < 0) return margin.line_left + offset_for(start, free);
    if (!style.margin(LogicalSide::LineLeft)) {
      margin.line_left = style.margin(LogicalSide::LineRight) ? free : snap(free / 2);
    }
    if (!style.margin(LogicalSide::LineRight)) {
      margin.line_right = room - inline_size - margin.line_left;
    }
    return margin.line_left;
  }
  const css::Alignment alignment = alignment_of(box, parent);
  Edge edge = AlignmentAxis(Axis::Inline, parent).static_edge(alignment, style);
  if (is_stretch_or_normal(alignment.value) && free > 0) edge = legacy_edge(parent).value_or(start);
  return margin.line_left + offset_for(free < 0 && alignment.safe ? start : edge, free);
}

double empty_line_offset(const css::Style& container, double room) {
  const bool rtl = is_rtl(container);
  Edge edge = rtl ? Edge::End : Edge::Start;
  switch (container.text_align) {
    case css::TextAlign::End: edge = rtl ? Edge::Start : Edge::End; break;
    case css::TextAlign::Left: edge = Edge::Start; break;
    case css::TextAlign::Center: edge = Edge::Center; break;
    case css::TextAlign::Right: edge = Edge::End; break;
    default: edge = legacy_edge(container).value_or(edge);
  }
  const double indent = snap(container.text_indent.length.resolve(room));
  return (rtl ? 0 : indent) + offset_for(edge, room - indent);
}

// https://drafts.csswg.org/css-position-3/#static-position-rectangle
StaticPosition static_position_in_flow(const css::Style& style, const css::Style& parent,
                                       const LogicalRect& area) {
  return {area, AlignmentAxis(Axis::Inline, parent).static_edge(style.justify_self, style),
          AlignmentAxis(Axis::Block, parent).static_edge(style.align_self, style)};
}

// https://www.w3.org/TR/CSS22/visudet.html#propdef-vertical-align
std::optional<double> last_baseline_for_parent(const Box& box, const LaidOut& laid_out,
                                               const LogicalEdges& margin) {
  if (box.kind == Box::Kind::Table || box.wraps_writing_mode) return std::nullopt;
  if (box.kind != Box::Kind::Flow) return laid_out.first_baseline;
  if (is_scroll_container(*box.style)) return laid_out.size().block_size + margin.block_end;
  return laid_out.last_baseline;
}

double offset_for(Edge edge, double free) {
  if (edge == Edge::Start) return 0;
  return edge == Edge::Center ? snap(free / 2) : free;
}

void move_in_block_axis(Placed& placed, double distance) {
  placed.offset.block_offset += distance;
  placed.static_position.area.block_offset += distance;
}

void move_content(LaidOut& box, double distance) {
  for (Placed& child : box.children) move_in_block_axis(child, distance);
  for (LineSpan& line : box.lines) line.block_offset += distance;
  if (box.natural_block_size) *box.natural_block_size += distance;
  if (box.first_baseline) *box.first_baseline += distance;
  if (box.last_baseline) *box.last_baseline += distance;
}

}  // namespace askew::layout
