// Replaces litehtml's line boxes, which have no strut, justification, bidi ordering or mixed line
// heights, and break words at tags. Inline layout makes each line, and it goes on litehtml's stack.
// https://www.w3.org/TR/CSS22/visuren.html#floats

#include "layout/litehtml/block_element.h"

namespace askew::layout {
namespace {

bool wraps(const css::Style& style) {
  return style.white_space != css::WhiteSpace::Nowrap && style.white_space != css::WhiteSpace::Pre;
}

}  // namespace

void BlockElement::place_lines() {
  const InlineLayout& content = flow_.context.inline_layout(box_);
  std::optional<LinePosition> start = LinePosition{};
  while (start) {
    StackedLine stacked = fit_line(content, *start);
    const Line& line = stacked.line;
    if (!line.is_phantom) {
      result_.last_baseline = edges_.top + stacked.top + line.baseline;
      if (!result_.first_baseline) result_.first_baseline = result_.last_baseline;
      continue_stack_at(stacked.top, line.height);
      flow_.margins.settle();
      flow_.margins.move_start(content_top() + stack_bottom());
    }
    place_remaining_floats(line);
    if (line.clear != css::Clear::None && floats_bottom(line.clear) > stack_bottom()) {
      continue_stack_at(floats_bottom(line.clear));
      flow_.margins.move_start(content_top() + stack_bottom());
    }
    start = line.next;
    lines_.push_back(std::move(stacked));
  }
}

LineRoom BlockElement::line_room(Room room) const {
  return {content_width_, percentage_height_, room.left, std::max(room.width(), 0.0)};
}

// Makes the next line, as high as the floats allow, and places those of its floats that fit on it.
BlockElement::StackedLine BlockElement::fit_line(const InlineLayout& content,
                                                 const LinePosition& start) {
  double y = stack_bottom();
  Room room = room_at(top_ ? y : flow_.margins.end() - content_top(), 0);
  Line line = content.line(start, line_room(room));
  if (!top_) {
    if (line.is_phantom) return {std::move(line), y};
    flow_.settle();
  }
  const auto redo_in = [&](Room other) {
    if (other != room) line = content.line(start, line_room(other));
    room = other;
  };
  redo_in(room_at(y, 0));
  while (true) {
    place_floats_beside(line, y);
    const Room left_over = room_at(y, line.height);
    if (left_over.left > room.left || left_over.right < room.right) {
      redo_in({std::max(room.left, left_over.left), std::min(room.right, left_over.right)});
      continue;
    }
    const bool is_squeezed = !line.is_phantom && line.width > room.width() &&
                             room != Room{0, content_width_} && wraps(*box_.style);
    const std::optional<double> next = is_squeezed ? next_float_edge(y) : std::nullopt;
    if (!next) return {std::move(line), y};
    y = *next;
    redo_in(room_at(y, 0));
  }
}

// A float stays on its line if there is room for it beside what comes before it. After one that has
// to go below the line, so do all the rest.
void BlockElement::place_floats_beside(const Line& line, double y) {
  for (const LineFloat& met : line.floats) {
    if (floats_in_lines_.contains(met.box)) continue;
    const auto child = flow_.context.host().make<ChildElement>(*met.box);
    measure_float(*child);
    const double width = child->placed.laid_out->size().width + child->placed.margin.horizontal();
    const double highest =
        std::max(floats_bottom(met.box->style->clear), flow_.floats.last_top() - content_top());
    const bool fits = highest <= y && met.width_before + width <= room_at(y, 0).width();
    if (met.width_before > 0 && !fits) return;
    floats_in_lines_.emplace(met.box, child);
    place_float(child, y);
  }
}

void BlockElement::place_remaining_floats(const Line& line) {
  for (const LineFloat& met : line.floats) {
    auto& child = floats_in_lines_[met.box];
    if (child) continue;
    child = flow_.context.host().make<ChildElement>(*met.box);
    meet_float(child);
  }
}

void BlockElement::read_out_lines() {
  for (StackedLine& stacked : lines_) {
    for (LineFloat& met : stacked.line.floats) met.placed = floats_in_lines_.at(met.box)->placed;
    append_line(std::move(stacked.line), {edges_.left, edges_.top + stacked.top}, result_.children);
  }
}

}  // namespace askew::layout
