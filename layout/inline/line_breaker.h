#pragma once

#include "layout/inline/inline_layout.h"
#include "layout/inline/paragraph.h"
#include "layout/sizing.h"

// Decides how much of a paragraph goes on a line.
namespace askew::layout {

// Chromium lets a line be one step too long, so that rounding does not wrap it.
inline constexpr double kFitTolerance = 1 / kStepsPerPixel;

// As much of a piece as is on one line.
struct Slice {
  const Piece* piece = nullptr;
  std::span<const ShapedGlyph> glyphs;
  double width = 0;
  double padding = 0;       // The part of `width` that follows the glyphs: kerning, or a tab's gap.
  double width_before = 0;  // Of the line so far, without its trailing spaces.
  bool hangs = false;       // A preserved space at the end, which alignment ignores.
};

struct BrokenLine {
  std::vector<Slice> slices;  // In logical order, without collapsed spaces.
  double indent = 0;
  double width = 0;      // With the indent, and without spaces that hang.
  bool is_last = false;  // Before a forced break, or at the end.
  bool has_ellipsis = false;
  std::optional<LinePosition> next;
};

// What the line is for. To find an intrinsic width, the room is zero or endless.
enum class BreakPurpose { Layout, MinContent, MaxContent };

BrokenLine break_line(Context& context, const Paragraph& paragraph, const LinePosition& start,
                      const LineRoom& room, BreakPurpose purpose);

// Cuts a line that overflows short enough for an ellipsis to follow it.
// https://drafts.csswg.org/css-overflow-3/#text-overflow
void truncate_line(const Paragraph& paragraph, BrokenLine& line, double room);
std::span<const ShapedGlyph> ellipsis_glyphs(const Paragraph& paragraph);

// The margin, border and padding of an inline box, without those on a side where a block splits it.
struct InlineEdges {
  Edges margin;
  Edges border;
  Edges padding;

  double operator[](Side side) const { return margin[side] + border[side] + padding[side]; }
  void drop(Side side) { margin[side] = border[side] = padding[side] = 0; }
};
InlineEdges inline_edges(const Box& box, double containing_width);
Side start_side(const css::Style& style);
Side end_side(const css::Style& style);

std::shared_ptr<const LaidOut> lay_out_atomic(Context& context, const Box& box,
                                              const LineRoom& room);

}  // namespace askew::layout
