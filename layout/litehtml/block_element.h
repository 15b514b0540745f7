#pragma once

#include <unordered_map>

#include "layout/inline/inline_layout.h"
#include "layout/litehtml/float_bands.h"
#include "layout/litehtml/host.h"
#include "layout/litehtml/margin_chain.h"
#include "layout/sizing.h"

// Block flow on litehtml: html_tag::render walks a block's children and sums its height, and
// html_tag::place_element stacks the blocks and places the floats. docs/layout.md lists what the
// overrides correct, and the file that holds each.
namespace askew::layout {

class BlockElement;

// A child of a block, as litehtml sees it: a border box of a size that is already known.
class ChildElement final : public litehtml::element {
 public:
  ChildElement(const litehtml::document::ptr& document, const Box& child_box)
      : element(document), box(child_box) {}

  int render(int x, int y, int max_width, bool second_pass) override;
  litehtml::style_display get_display() const override { return litehtml::display_block; }
  litehtml::element_float get_float() const override;
  litehtml::element_clear get_clear() const override;

  const Box& box;
  Placed placed;
  // For a block in its parent's formatting context, until its `placed.laid_out` is read out.
  std::shared_ptr<BlockElement> block;
};

// What the blocks of one block formatting context share. Its coordinates start at the root's
// content box.
struct BlockFormattingContext {
  // A float, or an out-of-flow box that floats may move, whose container has no position yet.
  struct WaitingFloat {
    BlockElement* container = nullptr;
    std::shared_ptr<ChildElement> element;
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
class BlockElement final : public HostedElement {
 public:
  BlockElement(const litehtml::document::ptr& document, BlockFormattingContext& flow,
               const BlockElement* parent, const Box& box, const Constraints& constraints);

  int render(int x, int y, int max_width, bool second_pass) override;
  int place_element(const element::ptr& element, int max_width) override;

  // The height that the content needed, without border and padding.
  double content_height() const { return content_height_; }
  // The result, once rendered and with no float waiting. It can be taken only once.
  LaidOut read_out();

  // floats.cpp. litehtml's questions about floats, in units from the content box.
  bool is_floats_holder() const override { return parent_ == nullptr; }
  int get_floats_height(litehtml::element_float side) const override;
  int get_left_floats_height() const override;
  int get_right_floats_height() const override;
  int get_line_left(int y) override;
  int get_line_right(int y, int right) override;
  void get_line_left_right(int y, int right, int& line_left, int& line_right) override;
  int find_next_line_top(int top, int width, int right) override;
  void add_float(const element::ptr& element, int x, int y) override;
  void place_float(const std::shared_ptr<ChildElement>& child, double y);
  void note_static_position(ChildElement& child, double y) const;

 private:
  struct StackedLine {
    Line line;
    double top = 0;
  };

  // block_element.cpp. Each y in this class is from the top of the content box.
  void make_children();
  void place_block(ChildElement& child);

  void note_baselines(const Box& box, const LaidOut& child, const Placed& placed);
  void keep_trailing_margins();
  void finish();
  Constraints child_constraints(const Box& child) const;
  bool keeps_margins_inside() const;
  double content_top() const;  // In the formatting context.
  double stack_bottom() const;
  double next_top() const;  // Below the margins so far.
  void continue_stack_at(double y, double height = 0);

  // floats.cpp
  Room room_at(double y, double height) const;
  std::optional<double> next_float_edge(double y) const;
  double floats_bottom(css::Clear sides) const;
  void measure_float(ChildElement& child) const;
  void meet_float(const std::shared_ptr<ChildElement>& child);

  // beside_floats.cpp
  void place_independent(const std::shared_ptr<ChildElement>& child);
  double settle_before(const Box& box, Margin margin);
  double fit_beside_floats(ChildElement& child, double y) const;
  bool fit_in_room(ChildElement& child, Room room) const;

  // lines.cpp
  void place_lines();
  StackedLine fit_line(const InlineLayout& content, const LinePosition& start);
  LineRoom line_room(Room room) const;
  void place_floats_beside(const Line& line, double y);
  void place_remaining_floats(const Line& line);
  void read_out_lines();

  BlockFormattingContext& flow_;
  const BlockElement* parent_;
  const Box& box_;
  Sizer sizer_;
  LaidOut result_;
  Edges edges_;
  double content_left_ = 0;  // In the formatting context.
  double content_width_ = 0;
  double content_height_ = 0;
  std::optional<double> percentage_height_;  // What its children's percentages refer to.
  std::optional<double> top_;  // Of the border box in the formatting context, once that is known.
  bool collapses_through_ = false;
  std::vector<StackedLine> lines_;
  std::unordered_map<const Box*, std::shared_ptr<ChildElement>> floats_in_lines_;
  std::optional<Placed> marker_;
  double content_shift_ = 0;  // How far a tall list marker pushes the content down.
};

// For margins and padding, several of which litehtml adds to one size.
litehtml::margins to_edge_units(const Edges& edges);

}  // namespace askew::layout
