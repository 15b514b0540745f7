#include "layout/positioned/absolute.h"

#include "layout/align/alignment.h"
#include "layout/flow/block_rules.h"
#include "layout/sizing.h"

namespace askew::layout {
namespace {

using Edge = StaticPosition::Edge;

struct Span {
  double start = 0;
  double end = 0;

  double size() const { return end - start; }
};

// What decides an out-of-flow box's place along one axis. `start` is the left or the top.
struct AxisRules {
  LogicalSide start_side;
  LogicalSide end_side;
  Span container;
  const css::LengthOrAuto& start_inset;
  const css::LengthOrAuto& end_inset;
  Span static_area;
  Edge static_edge;
  Edge first_edge;  // Where the containing block's content begins.
  css::Alignment alignment;
  Edge aligned_edge;
  bool is_along_lines;  // Those of the containing block.

  bool has_both_insets() const { return start_inset && end_inset; }
  bool stretches() const {
    return alignment.value == css::Align::Auto || is_stretch_or_normal(alignment.value);
  }
  bool fills() const { return has_both_insets() && stretches(); }
};

// The room that the insets leave, and the edge of it that the box keeps to.
struct InsetRoom {
  Span span;
  Edge edge = Edge::Start;
};

// https://drafts.csswg.org/css-position-3/#resolving-insets
InsetRoom inset_room(const AxisRules& axis) {
  InsetRoom room{axis.container, axis.end_inset ? Edge::End : Edge::Start};
  Span& span = room.span;
  if (axis.start_inset) span.start += snap(axis.start_inset->resolve(axis.container.size()));
  if (axis.end_inset) span.end -= snap(axis.end_inset->resolve(axis.container.size()));
  if (axis.has_both_insets()) {
    room.edge = axis.aligned_edge;
  } else if (!axis.start_inset && !axis.end_inset) {
    room.edge = axis.static_edge;
    const double anchor = axis.static_area.start + offset_for(room.edge, axis.static_area.size());
    const double reach = std::min(anchor - span.start, span.end - anchor);
    if (room.edge == Edge::Start) span.start = anchor;
    if (room.edge == Edge::End) span.end = anchor;
    if (room.edge == Edge::Center) span = {anchor - reach, anchor + reach};
  }
  if (span.size() < 0) {
    const Edge kept = axis.has_both_insets() ? axis.first_edge : room.edge;
    span.start = span.end = span.start + offset_for(kept, span.size());
  }
  return room;
}

// A box that alignment pushes out of its room moves back, as far as its containing block allows.
// https://drafts.csswg.org/css-align-3/#auto-safety-position
double kept_in_view(const AxisRules& axis, Span room, double start, double size) {
  const double low = std::min(room.start, axis.container.start);
  const double high = std::max(room.end, axis.container.end) - size;
  return axis.first_edge == Edge::Start ? std::max(std::min(start, high), low)
                                        : std::min(std::max(start, low), high);
}

// Where the margin box starts.
double aligned_start(const AxisRules& axis, const InsetRoom& room, double size) {
  const double free = room.span.size() - size;
  const bool overflows = free < 0 && axis.has_both_insets();
  const Edge edge = overflows && axis.alignment.safe ? axis.first_edge : room.edge;
  const double start = room.span.start + offset_for(edge, free);
  return overflows && !axis.stretches() ? kept_in_view(axis, room.span, start, size) : start;
}

// A box that is too long for its containing block's lines is never centred, though one that is too
// tall is. https://drafts.csswg.org/css-position-3/#abspos-margins
void share_among_auto_margins(const css::Style& style, const AxisRules& axis, double free,
                              LogicalEdges& margin) {
  const LogicalSide start = axis.start_side;
  const LogicalSide end = axis.end_side;
  const bool is_centred = !style.margin(start) && !style.margin(end);
  if (!axis.has_both_insets() || (is_centred && free <= 0 && axis.is_along_lines)) return;
  if (!style.margin(start)) margin[start] = style.margin(end) ? free : snap(free / 2);
  if (!style.margin(end)) margin[end] = style.margin(start) ? free : free - margin[start];
}

// https://drafts.csswg.org/css-position-3/#abspos-auto-size
Constraints constraints_for(Context& context, const Box& box, const AxisRules& x,
                            const AxisRules& y) {
  const css::Style& style = *box.style;
  Constraints constraints{.containing_inline_size = x.container.size(),
                          .containing_block_size = y.container.size(),
                          .available_inline_size = inset_room(x).span.size(),
                          .shrink_to_fit = true};
  if (!x.is_along_lines) constraints.containing_line_length = y.container.size();
  const Sizer sizer(context, box, constraints);
  const bool keeps_own_size = box.is_replaced() || box.kind == Box::Kind::Table;
  const auto fills = [&](const AxisRules& axis, const css::Sizing& size) {
    return size.is_auto() && axis.fills() &&
           (!keeps_own_size || axis.alignment.value == css::Align::Stretch);
  };
  // With a ratio only one axis fills by default, and only if the other has no size.
  const bool fills_x =
      fills(x, style.inline_size()) &&
      !(sizer.ratio() && sizer.specified_block_size() && x.alignment.value != css::Align::Stretch);
  const bool block_size_follows_ratio = sizer.ratio() &&
                                        (fills_x || !style.inline_size().is_auto()) &&
                                        y.alignment.value != css::Align::Stretch;
  if (style.block_size().kind == css::Sizing::Kind::Stretch ||
      (fills(y, style.block_size()) && !block_size_follows_ratio)) {
    constraints.block_size =
        sizer.block_size_limits().clamp(inset_room(y).span.size() - sizer.margin().block_sum());
  }
  if (fills_x) {
    double inline_size = constraints.available_inline_size - sizer.margin().inline_sum();
    if (sizer.ratio()) inline_size = sizer.transferred_inline_size_limits().clamp(inline_size);
    constraints.inline_size = sizer.inline_size_limits().clamp(inline_size);
  }
  return constraints;
}

// `edge` of an axis that starts at `from`, along the same axis when it starts at `to`.
Edge edge_seen_from(Side to, Edge edge, Side from) {
  if (to == from || edge == Edge::Center) return edge;
  return edge == Edge::Start ? Edge::End : Edge::Start;
}

// `axis` is the box's own. Its alignment properties go by the containing block's.
AxisRules rules_along(Axis axis, const css::Style& style, const ContainingBlock& container,
                      const StaticPosition& position) {
  const bool is_inline = axis == Axis::Inline;
  const auto span_of = [&](const LogicalRect& rect) {
    return is_inline ? Span{rect.inline_offset, rect.line_right()}
                     : Span{rect.block_offset, rect.block_end()};
  };
  const css::Style& outer = *container.style;
  const bool is_along_lines =
      is_inline == (is_vertical(style.writing_mode) == is_vertical(outer.writing_mode));
  const LogicalSide start = is_inline ? LogicalSide::LineLeft : LogicalSide::BlockStart;
  const LogicalSide end = is_inline ? LogicalSide::LineRight : LogicalSide::BlockEnd;
  const Side outer_start =
      outer.physical(is_along_lines ? LogicalSide::LineLeft : LogicalSide::BlockStart);
  const css::Alignment alignment = is_along_lines ? style.justify_self : style.align_self;
  const Edge aligned = AlignmentAxis(is_along_lines ? Axis::Inline : Axis::Block, outer)
                           .static_edge(alignment, style);
  return {.start_side = start,
          .end_side = end,
          .container = span_of(container.rect),
          .start_inset = style.inset(start),
          .end_inset = style.inset(end),
          .static_area = span_of(position.area),
          .static_edge = is_inline ? position.inline_axis : position.block_axis,
          .first_edge =
              starts_at(outer, outer.writing_mode, style.physical(start)) ? Edge::Start : Edge::End,
          .alignment = alignment,
          .aligned_edge = edge_seen_from(style.physical(start), aligned, outer_start),
          .is_along_lines = is_along_lines};
}

}  // namespace

StaticPosition with_edges_in(WritingMode to, StaticPosition position, WritingMode from) {
  Side line_left = physical_side(LogicalSide::LineLeft, from);
  Side block_start = physical_side(LogicalSide::BlockStart, from);
  if (is_vertical(to) != is_vertical(from)) {
    std::swap(position.inline_axis, position.block_axis);
    std::swap(line_left, block_start);
  }
  return {
      position.area,
      edge_seen_from(physical_side(LogicalSide::LineLeft, to), position.inline_axis, line_left),
      edge_seen_from(physical_side(LogicalSide::BlockStart, to), position.block_axis, block_start)};
}

// https://drafts.csswg.org/css-position-3/#abspos-layout
Placed lay_out_absolute(Context& context, const Box& box, const ContainingBlock& container,
                        const StaticPosition& static_position) {
  const css::Style& style = *box.style;
  const AxisRules x = rules_along(Axis::Inline, style, container, static_position);
  const AxisRules y = rules_along(Axis::Block, style, container, static_position);

  Placed placed;
  placed.laid_out = context.lay_out(box, constraints_for(context, box, x, y));
  LogicalEdges& margin = placed.margin =
      margins_of(style, (x.is_along_lines ? x : y).container.size());
  const LogicalSize size = placed.laid_out->size();
  const InsetRoom across = inset_room(x);
  const InsetRoom down = inset_room(y);
  const double free_x = across.span.size() - size.inline_size - margin.inline_sum();
  const double free_y = down.span.size() - size.block_size - margin.block_sum();
  share_among_auto_margins(style, x, free_x, margin);
  share_among_auto_margins(style, y, free_y, margin);
  placed.offset = {
      aligned_start(x, across, size.inline_size + margin.inline_sum()) + margin.line_left,
      aligned_start(y, down, size.block_size + margin.block_sum()) + margin.block_start};
  return placed;
}

}  // namespace askew::layout
