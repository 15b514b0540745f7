// Keeps a box with its own formatting context clear of floats, over all of its block size.
// https://www.w3.org/TR/CSS22/visuren.html#bfc-next-to-float

#include "layout/flow/block_container.h"
#include "layout/flow/block_rules.h"
#include "layout/flow/quirks.h"

namespace askew::layout {

void BlockContainer::place_independent(FlowChild& child) {
  const Box& box = child.box;
  const LogicalEdges margin = margins_of(*box.style, content_inline_size_);
  const Margin start_margin{margin.block_start,
                            has_quirky_margin(flow_.context, box, LogicalSide::BlockStart)};

  // If floats push the box down, its margin must not move its ancestors and their floats after all.
  const bool may_separate =
      !start_ && margin.block_start != 0 && !(flow_.floats.empty() && flow_.waiting_floats.empty());
  std::optional<BlockFormattingContext> before;
  if (may_separate) {
    before.emplace(BlockFormattingContext{flow_.context, flow_.floats.changeable_part(),
                                          flow_.margins, flow_.waiting_floats});
  }
  const double wanted = settle_before(box, start_margin);
  double y = fit_beside_floats(child, wanted);
  if (before && y > wanted) {
    flow_.floats.restore(before->floats);
    flow_.margins = before->margins;
    flow_.waiting_floats = before->waiting_floats;
    y = fit_beside_floats(child, settle_before(box, {}));
  }

  stack_.continue_at(y);
  child.placed.offset.block_offset =
      edges_.block_start + stack_.push_block(child.placed.laid_out->size().block_size);
  flow_.margins.move_start(content_start() + stack_.end());
  flow_.margins.add(
      {margin.block_end, has_quirky_margin(flow_.context, box, LogicalSide::BlockEnd)});
  note_baselines(box, *child.placed.laid_out, child.placed);
}

// Ends the chain of margins with this one, and gives the y at which the box would then start.
double BlockContainer::settle_before(const Box& box, Margin margin) {
  std::optional<double> top;
  flow_.margins.begin_block(top, flow_.clearance_for(box.style->clear));
  flow_.margins.add(margin);
  flow_.settle();
  return *top - content_start();
}

// Lays the box out at the first y, from this one down, at which it overlaps no float.
double BlockContainer::fit_beside_floats(FlowChild& child, double y) const {
  Room room = room_at(y, 0);
  while (true) {
    const bool fits = fit_in_room(child, room) &&
                      !is_closed_by_floats(y, child.placed.laid_out->size().block_size);
    const Room all_the_way = room_at(y, child.placed.laid_out->size().block_size);
    if (fits && all_the_way.inline_size() < room.inline_size()) {
      room = all_the_way;
      continue;
    }
    const std::optional<double> next = next_float_edge(y);
    if (fits || !next) return y;
    y = *next;
    room = room_at(y, 0);
  }
}

// Not even a box with no inline size can pass between floats that reach past each other.
bool BlockContainer::is_closed_by_floats(double y, double block_size) const {
  if (flow_.floats.empty()) return false;
  const Room everywhere{-kMaxLength, kMaxLength};
  return flow_.floats.room(content_start() + y, block_size, everywhere).inline_size() < 0;
}

bool BlockContainer::fit_in_room(FlowChild& child, Room room) const {
  Placed& placed = child.placed;
  const LogicalEdges margin = margins_of(*child.box.style, content_inline_size_);
  const bool has_left_float = room.line_left > 0;
  const bool has_right_float = room.line_right < content_inline_size_;
  // Margins are from the container's edges, and may lie under the floats.
  Room inside{margin.line_left, content_inline_size_ - margin.line_right};
  if (has_left_float || has_right_float) {
    inside = {std::max(room.line_left, margin.line_left),
              std::min(room.line_right, inside.line_right)};
  }
  Constraints constraints = child_constraints(child.box);
  if (has_left_float || has_right_float) {
    constraints.available_inline_size = std::max(inside.inline_size(), 0.0) + margin.inline_sum();
  }
  placed.laid_out = flow_.context.lay_out(child.box, constraints);
  placed.margin = margin;

  const double inline_size = placed.laid_out->size().inline_size;
  const double left = inside.line_left - margin.line_left +
                      align_in_room(child.box, *box_.style, inline_size,
                                    inside.inline_size() + margin.inline_sum(), placed.margin);
  placed.offset.inline_offset = edges_.line_left + left;
  if (has_left_float && left < room.line_left) return false;
  if (has_right_float && left + inline_size > room.line_right) return false;
  return !(has_left_float || has_right_float) || inline_size <= room.inline_size();
}

}  // namespace askew::layout
