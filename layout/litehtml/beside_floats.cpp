// Corrects how litehtml keeps a box with its own formatting context clear of floats. It tests a
// width left over from an earlier layout, at the box's top edge only, and counts the box's margins
// from the float.
// https://www.w3.org/TR/CSS22/visuren.html#bfc-next-to-float

#include "layout/flow/block_rules.h"
#include "layout/flow/quirks.h"
#include "layout/litehtml/block_element.h"

namespace askew::layout {

void BlockElement::place_independent(const std::shared_ptr<ChildElement>& child) {
  const Box& box = child->box;
  const Edges margin = margins_of(*box.style, content_width_);
  const Margin top_margin{margin.top, has_quirky_margin(flow_.context, box, Side::Top)};

  // If floats push the box down, its margin must not move its ancestors and their floats after all.
  const bool may_separate =
      !top_ && margin.top != 0 && !(flow_.floats.empty() && flow_.waiting_floats.empty());
  std::optional<BlockFormattingContext> before;
  if (may_separate) {
    before.emplace(BlockFormattingContext{flow_.context, flow_.floats.changeable_part(),
                                          flow_.margins, flow_.waiting_floats});
  }
  const double wanted = settle_before(box, top_margin);
  double y = fit_beside_floats(*child, wanted);
  if (before && y > wanted) {
    flow_.floats.restore(before->floats);
    flow_.margins = before->margins;
    flow_.waiting_floats = before->waiting_floats;
    y = fit_beside_floats(*child, settle_before(box, {}));
  }

  continue_stack_at(y);
  html_tag::place_element(child, to_units(content_width_));
  child->placed.offset.y = edges_.top + to_pixels(child->top());
  flow_.margins.move_start(content_top() + stack_bottom());
  flow_.margins.add({margin.bottom, has_quirky_margin(flow_.context, box, Side::Bottom)});
  note_baselines(box, *child->placed.laid_out, child->placed);
}

// Ends the chain of margins with this one, and gives the y at which the box would then start.
double BlockElement::settle_before(const Box& box, Margin margin) {
  std::optional<double> top;
  flow_.margins.begin_block(top, flow_.clearance_for(box.style->clear));
  flow_.margins.add(margin);
  flow_.settle();
  return *top - content_top();
}

// Lays the box out at the first y, from this one down, at which it overlaps no float.
double BlockElement::fit_beside_floats(ChildElement& child, double y) const {
  Room room = room_at(y, 0);
  while (true) {
    const bool fits = fit_in_room(child, room);
    const Room all_the_way = room_at(y, child.placed.laid_out->size().height);
    if (fits && all_the_way.width() < room.width()) {
      room = all_the_way;
      continue;
    }
    const std::optional<double> next = next_float_edge(y);
    if (fits || !next) return y;
    y = *next;
    room = room_at(y, 0);
  }
}

bool BlockElement::fit_in_room(ChildElement& child, Room room) const {
  Placed& placed = child.placed;
  const Edges margin = margins_of(*child.box.style, content_width_);
  const bool has_left_float = room.left > 0;
  const bool has_right_float = room.right < content_width_;
  // Margins are from the container's edges, and may lie under the floats.
  Room inside{margin.left, content_width_ - margin.right};
  if (has_left_float || has_right_float) {
    inside = {std::max(room.left, margin.left), std::min(room.right, inside.right)};
  }
  Constraints constraints = child_constraints(child.box);
  if (has_left_float || has_right_float) {
    constraints.available_width = std::max(inside.width(), 0.0) + margin.horizontal();
  }
  placed.laid_out = flow_.context.lay_out(child.box, constraints);
  placed.margin = margin;

  const double width = placed.laid_out->size().width;
  const double left = inside.left - margin.left +
                      align_in_room(child.box, *box_.style, width,
                                    inside.width() + margin.horizontal(), placed.margin);
  placed.offset.x = edges_.left + left;
  if (has_left_float && left < room.left) return false;
  if (has_right_float && left + width > room.right) return false;
  return !(has_left_float || has_right_float) || width <= room.width();
}

}  // namespace askew::layout
