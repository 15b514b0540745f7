// Fits the lines of a block container between the floats, and puts them on its stack.
// https://www.w3.org/TR/CSS22/visuren.html#floats

#include "layout/flow/block_container.h"
#include "layout/inline/line_cache.h"
#include "layout/inline/paragraph.h"

namespace askew::layout {

// Says whether it could.
bool BlockContainer::place_folded_lines() {
  const auto lines = LineCache::of(box_).folded(flow_.context, content_inline_size_);
  if (!lines) return false;
  if (!start_) flow_.settle();
  if (floats_end(css::Clear::Both) > 0) {
    const Room room = room_at(0, lines->block_size);
    const bool floats_change_nothing =
        room.line_left == 0 && lines->least_room && *lines->least_room <= room.line_right;
    if (!floats_change_nothing || lines->has_clearance) return false;
  }
  result_.first_baseline = edges_.block_start + lines->first_baseline;
  result_.last_baseline = edges_.block_start + lines->last_baseline;
  result_.children.push_back({.offset = {edges_.line_left, edges_.block_start}, .folded = lines});
  stack_.continue_at(0, lines->block_size);
  flow_.margins.settle();
  flow_.margins.move_start(content_start() + stack_.end());
  return true;
}

void BlockContainer::place_lines() {
  if (place_folded_lines()) return;
  const InlineLayout& content = LineCache::of(box_).content(flow_.context);
  std::optional<LinePosition> start = LinePosition{};
  while (start) {
    StackedLine stacked = fit_line(content, *start);
    const Line& line = stacked.line;
    if (!line.is_phantom) {
      result_.last_baseline = edges_.block_start + stacked.block_start + line.baseline;
      if (!result_.first_baseline) result_.first_baseline = result_.last_baseline;
      stack_.continue_at(stacked.block_start, line.block_size);
      flow_.margins.settle();
      flow_.margins.move_start(content_start() + stack_.end());
    }
    place_remaining_floats(line);
    if (line.clear != css::Clear::None && floats_end(line.clear) > stack_.end()) {
      stack_.continue_at(floats_end(line.clear));
      flow_.margins.move_start(content_start() + stack_.end());
    }
    start = line.next;
    lines_.push_back(std::move(stacked));
  }
}

LineRoom BlockContainer::line_room(Room room) const {
  return {content_inline_size_, percentage_block_size_, room.line_left,
          std::max(room.inline_size(), 0.0)};
}

// Makes the next line, as high as the floats allow, and places those of its floats that fit on it.
BlockContainer::StackedLine BlockContainer::fit_line(const InlineLayout& content,
                                                     const LinePosition& start) {
  double y = stack_.end();
  Room room = room_at(start_ ? y : flow_.margins.end() - content_start(), 0);
  Line line = content.line(flow_.context, start, line_room(room));
  if (!start_) {
    if (line.is_phantom) return {std::move(line), y};
    flow_.settle();
  }
  const auto redo_in = [&](Room other) {
    if (other != room) line = content.line(flow_.context, start, line_room(other));
    room = other;
  };
  redo_in(room_at(y, 0));
  while (true) {
    place_floats_beside(line, y);
    const Room left_over = room_at(y, line.block_size);
    if (left_over.line_left > room.line_left || left_over.line_right < room.line_right) {
      redo_in({std::max(room.line_left, left_over.line_left),
               std::min(room.line_right, left_over.line_right)});
      continue;
    }
    const bool is_squeezed = !line.is_phantom && line.inline_size > room.inline_size() &&
                             room != Room{0, content_inline_size_} && wraps(*box_.style);
    const std::optional<double> next = is_squeezed ? next_float_edge(y) : std::nullopt;
    if (!next) return {std::move(line), y};
    y = *next;
    redo_in(room_at(y, 0));
  }
}

// A float stays on its line if there is room for it beside what comes before it. After one that has
// to go below the line, so do all the rest.
void BlockContainer::place_floats_beside(const Line& line, double y) {
  for (const LineFloat& met : line.floats) {
    if (floats_in_lines_.contains(met.box)) continue;
    FlowChild child{*met.box};
    measure_float(child);
    const double inline_size =
        child.placed.laid_out->size().inline_size + child.placed.margin.inline_sum();
    const double highest =
        std::max(floats_end(met.box->style->clear), flow_.floats.last_start() - content_start());
    const bool fits =
        highest <= y && met.inline_size_before + inline_size <= room_at(y, 0).inline_size();
    if (met.inline_size_before > 0 && !fits) return;
    place_float(floats_in_lines_.emplace(met.box, std::move(child)).first->second, y);
  }
}

void BlockContainer::place_remaining_floats(const Line& line) {
  for (const LineFloat& met : line.floats) {
    const auto [entry, is_new] = floats_in_lines_.try_emplace(met.box, FlowChild{*met.box});
    if (is_new) meet_float(entry->second);
  }
}

void BlockContainer::read_out_lines() {
  result_.lines.reserve(lines_.size());
  for (StackedLine& stacked : lines_) {
    const std::size_t children_before = result_.children.size();
    result_.lines.push_back({0, edges_.block_start + stacked.block_start + content_shift_,
                             stacked.line.block_size, stacked.line.baseline});
    for (LineFloat& met : stacked.line.floats) met.placed = floats_in_lines_.at(met.box).placed;
    append_line(std::move(stacked.line),
                {edges_.line_left, edges_.block_start + stacked.block_start}, result_.children);
    result_.lines.back().child_count = result_.children.size() - children_before;
  }
}

}  // namespace askew::layout
