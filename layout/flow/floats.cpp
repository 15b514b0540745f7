// Decides when a float can be placed, and how high it may go. litehtml finds its place from there.
// https://www.w3.org/TR/CSS22/visuren.html#float-position

#include "layout/flow/block_container.h"

namespace askew::layout {
namespace {

bool clears(css::Clear clear, css::Float side) {
  return clear == css::Clear::Both ||
         clear == (side == css::Float::Left ? css::Clear::Left : css::Clear::Right);
}

}  // namespace

void BlockFormattingContext::place_waiting_floats() {
  for (const WaitingFloat& waiting : waiting_floats) {
    if (waiting.child->box.is_float()) {
      waiting.container->place_float(*waiting.child, 0);
    } else {
      waiting.container->note_static_position(*waiting.child, 0);
    }
  }
  waiting_floats.clear();
}

MarginChain::Clearance BlockFormattingContext::clearance_for(css::Clear clear) {
  const bool clears_waiting_float =
      clear != css::Clear::None &&
      std::any_of(waiting_floats.rbegin(), waiting_floats.rend(), [&](const WaitingFloat& waiting) {
        const Box& box = waiting.child->box;
        return box.is_float() && clears(clear, box.style->float_side);
      });
  if (clears_waiting_float) settle();
  return {floats.block_end(clear), clears_waiting_float};
}

void BlockContainer::measure_float(FlowChild& child) const {
  child.placed.laid_out = flow_.context.lay_out(child.box, child_constraints(child.box));
  child.placed.margin = margins_of(*child.box.style, content_inline_size_);
}

void BlockContainer::meet_float(FlowChild& child) {
  measure_float(child);
  if (start_) {
    place_float(child, next_start());
  } else {
    flow_.waiting_floats.push_back({this, &child});
  }
}

// A float never rises above an earlier one.
void BlockContainer::place_float(FlowChild& child, double y) {
  const css::Style& style = *child.box.style;
  const BlockStack::PlacedFloat placed = stack_.place_float(
      {child.placed.laid_out->size(), child.placed.margin, style.float_side, style.clear},
      std::max(y, flow_.floats.last_start() - content_start()));
  child.placed.offset = placed.offset + LogicalOffset{edges_.line_left, edges_.block_start};
  flow_.floats.add(style.float_side, placed.margin_box.moved({content_left_, content_start()}));
}

Room BlockContainer::room_at(double y, double block_size) const {
  if (flow_.floats.empty()) return {0, content_inline_size_};
  const Room room = flow_.floats.room(content_start() + y, block_size,
                                      {content_left_, content_left_ + content_inline_size_});
  return {room.line_left - content_left_,
          std::max(room.line_left, room.line_right) - content_left_};
}

std::optional<double> BlockContainer::next_float_edge(double y) const {
  const std::optional<double> edge = flow_.floats.next_edge(content_start() + y);
  return edge ? std::optional(*edge - content_start()) : std::nullopt;
}

double BlockContainer::floats_end(css::Clear sides) const {
  return flow_.floats.block_end(sides) - content_start();
}

}  // namespace askew::layout
