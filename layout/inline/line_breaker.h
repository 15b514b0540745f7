#pragma once

#include "layout/inline/inline_layout.h"
#include "layout/inline/paragraph.h"
#include "layout/sizing.h"

// Decides how much of a paragraph goes on a line.
namespace askew::layout {

// Chromium lets a line be one step too long, so that rounding does not wrap it.
inline constexpr double kFitTolerance = 1 / kStepsPerPixel;

// As much of a segment as is on one line.
struct Slice {
  const Segment* segment = nullptr;
  std::span<const ShapedGlyph> glyphs;
  double inline_size = 0;
  double padding =
      0;  // The part of `inline_size` that follows the glyphs: kerning, or a tab's gap.
  double inline_size_before = 0;  // Of the line so far, without its trailing spaces.
  Spacing expansion;              // What justification adds. It is no part of `inline_size`.
  bool hangs = false;             // A preserved space at the end, which alignment ignores.
};

struct BrokenLine {
  std::vector<Slice> slices;  // In logical order, without collapsed spaces.
  double indent = 0;
  double inline_size = 0;  // With the indent, and without spaces that hang.
  bool is_last = false;    // Before a forced break, or at the end.
  bool has_ellipsis = false;
  std::optional<LinePosition> next;
};

// What the line is for. To find an intrinsic inline size, the room is zero or endless.
enum class BreakPurpose { Layout, MinContent, MaxContent };

// `spare` is an earlier line's slices, whose memory is used again.
BrokenLine break_line(Context& context, const Paragraph& paragraph, const LinePosition& start,
                      const LineRoom& room, BreakPurpose purpose, std::vector<Slice> spare = {});

// Spreads what is left of `room` over the line's justification opportunities.
// https://drafts.csswg.org/css-text-3/#justification
void justify_line(const Paragraph& paragraph, BrokenLine& line, double room);

// Cuts a line that overflows short enough for an ellipsis to follow it.
// https://drafts.csswg.org/css-overflow-3/#text-overflow
void truncate_line(const Paragraph& paragraph, BrokenLine& line, double room);
std::span<const ShapedGlyph> ellipsis_glyphs(const Paragraph& paragraph);

// The margin, border and padding of an inline box, without those on a side where a block splits it.
struct InlineEdges {
  LogicalEdges margin;
  LogicalEdges border;
  LogicalEdges padding;

  double operator[](LogicalSide side) const { return margin[side] + border[side] + padding[side]; }
  void drop(LogicalSide side) { margin[side] = border[side] = padding[side] = 0; }
};
InlineEdges inline_edges(const Box& box, double containing_inline_size);
LogicalSide start_side(const css::Style& style);
LogicalSide end_side(const css::Style& style);

std::shared_ptr<const LaidOut> lay_out_atomic(Context& context, const Box& box,
                                              const LineRoom& room);

}  // namespace askew::layout
