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
  bool is_rtl = false;                      // For Text.
  std::shared_ptr<const LaidOut> laid_out;  // For Atomic.
  double inline_size_before = 0;            // For Float and OutOfFlow: as in Slice.
  bool follows_content = false;             // For the same: whether anything is before it.

  double line_left = 0;  // Of its border box, from the line's left end.
  double inline_size = 0;
  double baseline = 0;  // From the line's top.
};

// The root is first. The rest are from left to right, each before its children.
using LineTree = std::vector<LineNode>;

// Reorders the line's content, nests it in its inline boxes, and sets `line_left` and
// `inline_size`. `justification` is added to each space.
LineTree arrange_line(Context& context, const Paragraph& paragraph, const BrokenLine& line,
                      const LineRoom& room, double justification);

// Sets each node's `baseline`, and gives the block size of the line.
// https://drafts.csswg.org/css2/#line-height
double align_in_block_axis(const Paragraph& paragraph, LineTree& tree);

// How far an atomic inline's baseline is below the top of its border box.
double atomic_baseline(const LineNode& node);

}  // namespace askew::layout
