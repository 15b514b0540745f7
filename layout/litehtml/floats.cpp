// Corrects what litehtml knows when it places a float. It lets a float rise above an earlier one,
// ignores the margins before it, and lays the box before it out again, which is exponential when
// floats nest.
// https://www.w3.org/TR/CSS22/visuren.html#float-position

#include "layout/litehtml/block_element.h"
#include "layout/litehtml/spacer.h"

namespace askew::layout {
namespace {

bool clears(css::Clear clear, css::Float side) {
  return clear == css::Clear::Both ||
         clear == (side == css::Float::Left ? css::Clear::Left : css::Clear::Right);
}

}  // namespace

litehtml::element_float ChildElement::get_float() const {
  if (!box.is_float()) return litehtml::float_none;
  return box.style->float_side == css::Float::Left ? litehtml::float_left : litehtml::float_right;
}

// A block in flow gets its clearance from the chain of margins instead.
litehtml::element_clear ChildElement::get_clear() const {
  switch (box.is_float() ? box.style->clear : css::Clear::None) {
    case css::Clear::Left: return litehtml::clear_left;
    case css::Clear::Right: return litehtml::clear_right;
    case css::Clear::Both: return litehtml::clear_both;
    default: return litehtml::clear_none;
  }
}

void BlockFormattingContext::place_waiting_floats() {
  for (const WaitingFloat& waiting : waiting_floats) {
    if (waiting.element->box.is_float()) {
      waiting.container->place_float(waiting.element, 0);
    } else {
      waiting.container->note_static_position(*waiting.element, 0);
    }
  }
  waiting_floats.clear();
}

MarginChain::Clearance BlockFormattingContext::clearance_for(css::Clear clear) {
  const bool clears_waiting_float =
      clear != css::Clear::None &&
      std::any_of(waiting_floats.rbegin(), waiting_floats.rend(), [&](const WaitingFloat& waiting) {
        const Box& box = waiting.element->box;
        return box.is_float() && clears(clear, box.style->float_side);
      });
  if (clears_waiting_float) settle();
  return {floats.bottom(clear), clears_waiting_float};
}

void BlockElement::measure_float(ChildElement& child) const {
  child.placed.laid_out = flow_.context.lay_out(child.box, child_constraints(child.box));
  child.placed.margin = margins_of(*child.box.style, content_width_);
}

void BlockElement::meet_float(const std::shared_ptr<ChildElement>& child) {
  measure_float(*child);
  if (top_) {
    place_float(child, next_top());
  } else {
    flow_.waiting_floats.push_back({this, child});
  }
}

void BlockElement::place_float(const std::shared_ptr<ChildElement>& child, double y) {
  // litehtml starts the float below the last box, and then takes that box off the stack to redo it.
  const double top = std::max(y, flow_.floats.last_top() - content_top());
  m_boxes.push_back(std::make_unique<Spacer>(to_units(top), 0));
  html_tag::place_element(child, to_units(content_width_));
  const litehtml::position& position = child->get_position();
  child->placed.offset = {edges_.left + to_pixels(position.x), edges_.top + to_pixels(position.y)};
}

void BlockElement::add_float(const element::ptr& element, int /*x*/, int /*y*/) {
  const Rect margin_box{content_left_ + to_pixels(element->left()),
                        content_top() + to_pixels(element->top()), to_pixels(element->width()),
                        to_pixels(element->height())};
  flow_.floats.add(static_cast<ChildElement&>(*element).box.style->float_side, margin_box);
}

Room BlockElement::room_at(double y, double height) const {
  if (flow_.floats.empty()) return {0, content_width_};
  const Room room =
      flow_.floats.room(content_top() + y, height, {content_left_, content_left_ + content_width_});
  return {room.left - content_left_, std::max(room.left, room.right) - content_left_};
}

std::optional<double> BlockElement::next_float_edge(double y) const {
  const std::optional<double> edge = flow_.floats.next_edge(content_top() + y);
  return edge ? std::optional(*edge - content_top()) : std::nullopt;
}

double BlockElement::floats_bottom(css::Clear sides) const {
  return flow_.floats.bottom(sides) - content_top();
}

// With a side, litehtml asks how high a float may rise, which place_float has seen to.
int BlockElement::get_floats_height(litehtml::element_float side) const {
  return side == litehtml::float_none ? to_units(floats_bottom(css::Clear::Both)) : -kMaxUnits;
}

int BlockElement::get_left_floats_height() const {
  return to_units(floats_bottom(css::Clear::Left));
}

int BlockElement::get_right_floats_height() const {
  return to_units(floats_bottom(css::Clear::Right));
}

int BlockElement::get_line_left(int y) { return to_units(room_at(to_pixels(y), 0).left); }

int BlockElement::get_line_right(int y, int /*right*/) {
  return to_units(room_at(to_pixels(y), 0).right);
}

void BlockElement::get_line_left_right(int y, int /*right*/, int& line_left, int& line_right) {
  const Room room = room_at(to_pixels(y), 0);
  line_left = to_units(room.left);
  line_right = to_units(room.right);
}

int BlockElement::find_next_line_top(int top, int width, int /*right*/) {
  const auto fits = [&](Room room) {
    return room.width() >= to_pixels(width) || room == Room{0, content_width_};
  };
  double y = to_pixels(top);
  while (!fits(room_at(y, 0))) {
    const std::optional<double> next = next_float_edge(y);
    if (!next) break;
    y = *next;
  }
  return to_units(y);
}

}  // namespace askew::layout
