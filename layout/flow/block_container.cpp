#include "layout/flow/block_container.h"

#include "base/invariant.h"
#include "layout/flow/block_rules.h"
#include "layout/flow/list_marker.h"
#include "layout/flow/quirks.h"

namespace askew::layout {

void BlockFormattingContext::settle() {
  margins.settle();
  place_waiting_floats();
}

BlockContainer::BlockContainer(BlockFormattingContext& flow, const BlockContainer* parent,
                               const Box& box, const Constraints& constraints)
    : flow_(flow),
      parent_(parent),
      box_(box),
      sizer_(flow.context, box, constraints),
      result_(sizer_.start()),
      edges_(sizer_.edges()),
      content_inline_size_(std::max(result_.size().inline_size - edges_.inline_sum(), 0.0)),
      percentage_block_size_(percentage_block_size_inside(flow.context, box, sizer_, constraints)),
      collapses_percentage_scrollers_(constraints.collapses_percentage_scrollers),
      stack_(flow.context.host(), *this, content_inline_size_, parent == nullptr) {
  if (!parent) start_ = -edges_.block_start;
}

void BlockContainer::lay_out() {
  // A border or padding keeps the box's own margin from collapsing with its first child's.
  if (parent_ && edges_.block_start > 0) {
    flow_.settle();
    flow_.margins.move_start(content_start());
  }
  if (drops_quirky_margins(flow_.context, box_)) flow_.margins.drop_quirky_margins();

  const bool has_lines = has_inline_children(box_);
  if (!has_lines) {
    children_.reserve(box_.children.size());
    for (const Box& child : box_.children) children_.push_back({child});
  }
  // All the lines count as one child.
  content_block_size_ = stack_.run(has_lines ? 1 : children_.size());
  finish();
}

void BlockContainer::place_child(std::size_t index) {
  if (children_.empty()) {
    place_lines();
  } else if (FlowChild& child = children_[index]; child.box.is_out_of_flow()) {
    note_static_position(child, next_start());
    if (!start_ && child.box.style->was_inline) flow_.waiting_floats.push_back({this, &child});
  } else if (child.box.is_float()) {
    meet_float(child);
  } else if (child.box.is_spanner) {
    note_spanner(child);
  } else if (is_independent(child.box)) {
    place_independent(child);
  } else {
    place_block(child);
  }
  if (index + 1 >= children_.size()) keep_trailing_margins();
}

// A block that shares this formatting context, and so its floats and its chain of margins.
void BlockContainer::place_block(FlowChild& child) {
  const Box& box = child.box;
  Placed& placed = child.placed;
  MarginChain& margins = flow_.margins;

  // 1. Its inline size and its side margins depend on the containing block alone.
  // https://www.w3.org/TR/CSS22/visudet.html#blockwidth
  auto block = std::make_unique<BlockContainer>(flow_, this, box, child_constraints(box));
  placed.margin = block->sizer_.margin();
  const double left = align_in_room(box, *box_.style, block->result_.size().inline_size,
                                    content_inline_size_, placed.margin);
  block->content_left_ = content_left_ + left + block->edges_.line_left;

  // 2. Its first margin joins the chain. It gets its position when something inside it ends that.
  // https://www.w3.org/TR/CSS22/box.html#collapsing-margins
  margins.begin_block(block->start_, flow_.clearance_for(box.style->clear));
  margins.add(
      {placed.margin.block_start, has_quirky_margin(flow_.context, box, LogicalSide::BlockStart)});
  block->lay_out();

  // 3. Stack it, after the gap that the margins and clearance have come to.
  if (block->start_) stack_.continue_at(*block->start_ - content_start());
  placed.offset = {edges_.line_left + left,
                   edges_.block_start + stack_.push_block(block->result_.size().block_size)};

  // 4. Its last margin starts a new chain, unless margins collapse through it.
  if (!block->collapses_through_) margins.move_start(content_start() + stack_.end());
  stack_.continue_at(start_ ? margins.start() - content_start() : 0);
  margins.add(
      {placed.margin.block_end, has_quirky_margin(flow_.context, box, LogicalSide::BlockEnd)});

  note_baselines(box, block->result_, placed);
  if (flow_.waiting_floats.empty()) {
    placed.laid_out = std::make_shared<LaidOut>(block->read_out());
  } else {
    child.block = std::move(block);
  }
}

// A spanner is laid out by its multi-column container. Here it only ends the margins and the floats
// that came before it. https://drafts.csswg.org/css-multicol-1/#column-span
void BlockContainer::note_spanner(FlowChild& child) {
  flow_.settle();
  stack_.continue_at(std::max(next_start(), floats_end(css::Clear::Both)));
  flow_.margins.move_start(content_start() + stack_.end());
  auto place = std::make_shared<LaidOut>();
  place->spanner = &child.box;
  child.placed = {{edges_.line_left, edges_.block_start + stack_.end()}, std::move(place)};
}

// https://www.w3.org/TR/CSS22/visudet.html#abs-non-replaced-width
void BlockContainer::note_static_position(FlowChild& child, double y) const {
  Room room{0, content_inline_size_};
  if (child.box.style->was_inline) {
    // It would have begun a line, which floats shorten and text-align moves.
    room = room_at(y, 0);
    room.line_left = room.line_right =
        room.line_left + empty_line_offset(*box_.style, room.inline_size());
  }
  child.placed.out_of_flow = &child.box;
  child.placed.static_position = static_position_in_flow(
      *child.box.style, *box_.style,
      {edges_.line_left + room.line_left, edges_.block_start + y, room.inline_size(), 0});
}

// https://drafts.csswg.org/css-align-3/#baseline-export
void BlockContainer::note_baselines(const Box& box, const LaidOut& child, const Placed& placed) {
  if (!result_.first_baseline && child.first_baseline) {
    result_.first_baseline = placed.offset.block_offset + *child.first_baseline;
  }
  if (const std::optional<double> last = last_baseline_for_parent(box, child, placed.margin)) {
    result_.last_baseline = placed.offset.block_offset + *last;
  }
}

bool BlockContainer::keeps_margins_inside() const {
  return !parent_ || edges_.block_end > 0 || (start_ && flow_.margins.follows_clearance());
}

void BlockContainer::keep_trailing_margins() {
  if (!start_ || !keeps_margins_inside()) return;
  stack_.continue_at(drops_quirky_margins(flow_.context, box_)
                         ? stack_.end() + flow_.margins.size_without_quirky_margins()
                         : next_start());
}

void BlockContainer::add_outside_marker() {
  const Room room = start_ ? room_at(0, 0) : Room{0, content_inline_size_};
  const MarkerPlace place = place_outside_marker(
      flow_.context, box_, result_,
      {.line_right = content_inline_size_ - room.line_right, .line_left = room.line_left});
  marker_ = place.marker;
  content_shift_ = place.content_shift;
  content_block_size_ =
      std::max(content_block_size_ + content_shift_, place.least_content_block_size);
  if (!result_.last_baseline) result_.last_baseline = place.baseline - content_shift_;
  *result_.last_baseline += content_shift_;
  result_.first_baseline = place.baseline;
}

// https://www.w3.org/TR/CSS22/visudet.html#normal-block
void BlockContainer::finish() {
  // 1. Find the box's block size from that of its content.
  if (box_.outside_marker()) add_outside_marker();
  const double needed =
      box_.natural_block_size().value_or(content_block_size_) + edges_.block_sum();
  const double block_size =
      sizer_.used_block_size(std::max(needed, quirky_least_block_size(flow_.context, box_)));
  result_.box.block_size = block_size;
  result_.natural_block_size = needed;

  // 2. Margins collapse through a box with nothing solid in it and no block size.
  if (!start_ && block_size == 0) {
    collapses_through_ = true;
    flow_.margins.end_empty_block();
    if (start_) flow_.place_waiting_floats();
    return;
  }

  // 3. Its last child's margin collapses with its own only if it ends where its content does.
  if (!start_) flow_.settle();
  if (keeps_margins_inside() || block_size != needed || result_.has_definite_block_size) {
    flow_.margins.forget_margins();
  }
}

LaidOut BlockContainer::read_out() {
  if (marker_) result_.children.push_back(*marker_);
  result_.attached_children = result_.children.size();
  ASKEW_ASSERT(flow_.waiting_floats.empty());
  result_.children.reserve(result_.children.size() + children_.size());
  for (FlowChild& child : children_) {
    if (child.block) child.placed.laid_out = std::make_shared<LaidOut>(child.block->read_out());
    result_.children.push_back(std::move(child.placed));
  }
  read_out_lines();
  if (content_shift_ != 0) {
    for (std::size_t i = 1; i < result_.children.size(); ++i) {
      move_in_block_axis(result_.children[i], content_shift_);
    }
  }
  return std::move(result_);
}

Constraints BlockContainer::child_constraints(const Box& child) const {
  const css::Overflow overflow = child.style->overflow_y;
  const bool collapses = collapses_percentage_scrollers_ && !child.is_replaced() &&
                         (overflow == css::Overflow::Auto || overflow == css::Overflow::Scroll);
  return {.containing_inline_size = content_inline_size_,
          .containing_block_size = collapses ? 0 : percentage_block_size_,
          .available_inline_size = content_inline_size_,
          .shrink_to_fit = shrinks_to_fit(child, *box_.style)};
}

// A block with no position of its own has no border or padding on top, and starts with its parent.
double BlockContainer::content_start() const {
  const BlockContainer* block = this;
  while (!block->start_) block = block->parent_;
  return *block->start_ + block->edges_.block_start;
}

double BlockContainer::next_start() const {
  return start_ ? flow_.margins.end() - content_start() : 0;
}

}  // namespace askew::layout
