#pragma once

#include "layout/inline/line_breaker.h"

// The boxes of one line, as they are put in order and aligned.
namespace askew::layout {

struct LineNode {
  enum class Kind : std::uint8_t {
    Root,
    InlineBox,
    Text,
    Atomic,
    Break,
    Float,
    OutOfFlow,
    Nothing  // Holds the place of an inline box that has no content on the line.
  };

  Kind kind = Kind::Root;
  const Item* item = nullptr;
  std::size_t parent = 0;
  std::size_t logical_index = 0;  // Among the line's leaves.

  InlineEdges edges;                        // For InlineBox; an Atomic has only the margin.
  std::vector<GlyphRun> runs;               // For Text.
  std::vector<GlyphRun> emphasis;           // For Text: none, or one for each run.
  bool is_rtl = false;                      // For Text.
  std::shared_ptr<const LaidOut> laid_out;  // For Atomic.
  double inline_size_before = 0;            // For Float and OutOfFlow: as in Slice.
  bool follows_content = false;             // For the same: whether anything is before it.

  double line_left = 0;  // Of its border box, from the line's left end.
  double inline_size = 0;
  double baseline = 0;  // The dominant one, from the line's over edge.
};

// The root is first. The rest are from left to right, each before its children.
using LineTree = std::vector<LineNode>;

// Reorders the line's content, nests it in its inline boxes, and sets `line_left` and
// `inline_size`.
LineTree arrange_line(Context& context, const Paragraph& paragraph, const BrokenLine& line,
                      const LineRoom& room, LineDetail detail);

// Sets each node's `baseline`, and gives the block size of the line.
// https://drafts.csswg.org/css2/#line-height
double align_in_block_axis(const Paragraph& paragraph, LineTree& tree);

// Fills the entries and floats of `line`, whose block size is known. `left` is where the content
// starts, from the content box's left edge.
void write_entries(const Paragraph& paragraph, const BrokenLine& broken, const LineRoom& room,
                   LineTree& tree, double left, Line& line);

// Where those entries would be. The line is one that may be folded.
LineExtent measure_entries(const Paragraph& paragraph, const LineTree& tree, double left,
                           const Line& line);

// How far an atomic inline's baseline is from the over edge of its border box.
double atomic_baseline(const Paragraph& paragraph, const LineNode& node);

// The edges of an item's text, as distances over and under its dominant baseline.
// https://drafts.csswg.org/css-inline-3/#text-edges
struct TextEdges {
  double over = 0;
  double under = 0;
};
TextEdges text_edges(const Paragraph& paragraph, const FontMetrics& font,
                     css::TextBoxEdge edge = {});

// Whether the over side of its lines is their block-end side.
// https://drafts.csswg.org/css-writing-modes-4/#line-directions
inline bool has_flipped_lines(const Paragraph& paragraph) {
  return paragraph.style().writing_mode == WritingMode::VerticalLr;
}
inline LogicalSide over_side(const Paragraph& paragraph) {
  return has_flipped_lines(paragraph) ? LogicalSide::BlockEnd : LogicalSide::BlockStart;
}
inline LogicalSide under_side(const Paragraph& paragraph) {
  return has_flipped_lines(paragraph) ? LogicalSide::BlockStart : LogicalSide::BlockEnd;
}

}  // namespace askew::layout
