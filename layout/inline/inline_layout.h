#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "layout/context.h"

// Inline layout: the children of a Flow box, broken into lines. Flow layout asks for one line at a
// time, stacks the lines and places the floats.
namespace askew::layout {

struct Paragraph;

// A place between lines. The default is the start of the content.
struct LinePosition {
  std::size_t segment = 0;
  std::size_t offset = 0;  // Glyphs into that segment, after a break inside a word.
  bool is_first_line = true;
  bool follows_forced_break = false;
  bool avoids_orphan = false;  // Whether `text-wrap: pretty` has begun to choose the breaks.
  int lines_before = 0;
  std::optional<double>
      balanced_inline_size;  // Worked out for the first line, and kept for the others.
};

struct LineRoom {
  // The container's content box, for percentages.
  double containing_inline_size = 0;
  std::optional<double> containing_block_size;
  // What floats leave of it, from its left edge.
  double line_left = 0;
  double inline_size = 0;
};

struct LineFloat {
  const Box* box = nullptr;
  double inline_size_before = 0;  // How much of the line the content before it takes; 0 if none.
  Placed placed;                  // For the caller to fill in, from the container's border box.
};

// Something on a line. Its offset is from the content box's left edge and the line's top.
struct LineEntry {
  Placed placed;
  std::optional<std::size_t> parent;       // The entry of the inline box that holds it.
  std::optional<std::size_t> float_index;  // For a float: it stands for this one of Line::floats.
  std::shared_ptr<LaidOut> inline_box;     // For an inline box: `placed.laid_out`, to add children.
};

// Where the fragments of a line would be, from the content box's left edge and the line's top.
struct LineExtent {
  std::optional<Rect> boxes;  // These three are as in FoldedLines.
  Rect margin_boxes;
  Rect glyph_ink;
  bool has_unfolded_atomic = false;  // If so, those leave its content out.
};

// Whether a line gets its `entries`, or only its `extent`.
enum class LineDetail { Entries, Extent };

struct Line {
  double block_size = 0;
  double baseline = 0;     // From its top.
  double inline_size = 0;  // With the indent. If more than the room, the content could not fit.
  // It has no text, atomic inline, forced break or inline box with edges, so it has no block size,
  // gives no baseline and does not keep margins apart.
  bool is_phantom = false;
  css::Clear clear = css::Clear::None;  // Of the <br> that ended it.
  std::vector<LineFloat> floats;        // In document order.
  std::vector<LineEntry> entries;       // From left to right, each box before its content.
  LineExtent extent;
  // Whether it would come out the same in any room that it fits in.
  bool ignores_room = false;
  std::optional<LinePosition> next;  // Nothing after the last line.
};

// The shaped text and inline-level boxes of one container. Making it is the costly part, and does
// not depend on the inline size, so a LineCache keeps it. Atomic inlines go through `context`.
class InlineLayout {
 public:
  InlineLayout(Context& context, const Box& container);
  ~InlineLayout();

  // Of the content box, floats included. `block_size` is the content block size, if that is
  // definite.
  IntrinsicSizes intrinsic_inline_sizes(Context& context, std::optional<double> block_size) const;

  // The line that starts at `start`. It changes nothing, so it can be redone for another room.
  Line line(Context& context, const LinePosition& start, const LineRoom& room,
            LineDetail detail = LineDetail::Entries) const;

  const Paragraph& paragraph() const { return *paragraph_; }

 private:
  std::unique_ptr<const Paragraph> paragraph_;
  std::unique_ptr<const Paragraph> first_line_paragraph_;  // Null without a ::first-line.
};

// Appends the line's fragments, floats and out-of-flow boxes to the container's `children`, each
// within its inline boxes. `origin` is the content box's left edge and the line's top, from the
// container's border box.
void append_line(Line line, LogicalOffset origin, std::vector<Placed>& children);

}  // namespace askew::layout
