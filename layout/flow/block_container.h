#pragma once

#include <unordered_map>

#include "layout/flow/float_bands.h"
#include "layout/flow/margin_chain.h"
#include "layout/inline/inline_layout.h"
#include "layout/litehtml/block_stack.h"
#include "layout/sizing.h"

// Block flow: the rules for margins, clearance, lines and sizes. litehtml does the stacking and
// places the floats, through a BlockStack.
// https://www.w3.org/TR/CSS22/visuren.html#block-formatting
namespace askew::layout {

class BlockContainer;

struct FlowChild {
  const Box& box;
  Placed placed;
  // For a block in its parent's formatting context, until its `placed.laid_out` is read out.
  std::unique_ptr<BlockContainer> block;
};

// What the blocks of one block formatting context share. Its coordinates start at the root's
// content box.
struct BlockFormattingContext {
  // A float, or an out-of-flow box that floats may move, whose container has no position yet.
  struct WaitingFloat {
    BlockContainer* container = nullptr;
    FlowChild* child = nullptr;
  };

  Context& context;
  FloatBands floats;
  MarginChain margins;
  std::vector<WaitingFloat> waiting_floats;

  // Ends the chain of margins, and places the blocks and floats that waited for that.
  void settle();
  void place_waiting_floats();
  MarginChain::Clearance clearance_for(css::Clear clear);
};

// A block container in a block formatting context, or its root.
class BlockContainer final : BlockStack::Owner {
 public:
  BlockContainer(BlockFormattingContext& flow, const BlockContainer* parent, const Box& box,
                 const Constraints& constraints);

  void lay_out();

  // The block size that the content needed, without border and padding.
  double content_block_size() const { return content_block_size_; }
  // The result, once laid out and with no float waiting. It can be taken only once.
  LaidOut read_out();

  // For what had to wait until the container had a position.
  void place_float(FlowChild& child, double y);
  void note_static_position(FlowChild& child, double y) const;

 private:
  struct StackedLine {
    Line line;
    double block_start = 0;
  };

  // block_container.cpp. Each y in this class is from the top of the content box.
  void place_child(std::size_t index) override;
  void place_block(FlowChild& child);
  void note_spanner(FlowChild& child);

  void note_baselines(const Box& box, const LaidOut& child, const Placed& placed);
  void keep_trailing_margins();
  void finish();
  void add_outside_marker();
  Constraints child_constraints(const Box& child) const;
  bool keeps_margins_inside() const;
  double content_start() const;  // In the formatting context.
  double next_start() const;     // Below the margins so far.

  // floats.cpp
  Room room_at(double y, double block_size) const override;
  std::optional<double> next_float_edge(double y) const override;
  double floats_end(css::Clear sides) const override;
  void measure_float(FlowChild& child) const;
  void meet_float(FlowChild& child);

  // beside_floats.cpp
  void place_independent(FlowChild& child);
  double settle_before(const Box& box, Margin margin);
  double fit_beside_floats(FlowChild& child, double y) const;
  bool is_closed_by_floats(double y, double block_size) const;
  bool fit_in_room(FlowChild& child, Room room) const;

  // lines.cpp
  bool place_folded_lines();
  void place_lines();
  StackedLine fit_line(const InlineLayout& content, const LinePosition& start);
  LineRoom line_room(Room room) const;
  void place_floats_beside(const Line& line, double y);
  void place_remaining_floats(const Line& line);
  void read_out_lines();

  BlockFormattingContext& flow_;
  const BlockContainer* parent_;
  const Box& box_;
  Sizer sizer_;
  LaidOut result_;
  LogicalEdges edges_;
  double content_left_ = 0;  // In the formatting context.
  double content_inline_size_ = 0;
  double content_block_size_ = 0;
  std::optional<double> percentage_block_size_;  // What its children's percentages refer to.
  bool collapses_percentage_scrollers_;
  BlockStack stack_;
  std::vector<FlowChild> children_;  // Empty if its content is lines.
  std::optional<double> start_;  // Of the border box in the formatting context, once that is known.
  bool collapses_through_ = false;
  std::vector<StackedLine> lines_;
  std::unordered_map<const Box*, FlowChild> floats_in_lines_;
  std::optional<Placed> marker_;
  double content_shift_ = 0;  // How far a tall list marker pushes the content down.
};

}  // namespace askew::layout
