#include "layout/multicol/box_cutter.h"

#include <algorithm>

#include "layout/flow/block_rules.h"

namespace askew::layout {

BoxCutter::BoxCutter(ColumnCutter& column, const LaidOut& box, const BreakToken* from, double top,
                     BreakingFlow& flow)
    : column_(column),
      box_(box),
      plan_(column.plans().of(box)),
      from_(from),
      top_(top),
      space_(column.size() - top),
      flow_(flow),
      edges_(box.border + box.padding) {
  if (!from) return;
  shift_ = -from->resume_at;
  edges_.block_start = 0;
  if (from->next_unit < plan_.units.size()) first_line_ = plan_.units[from->next_unit].line_number;
}

BoxPiece BoxCutter::cut() && {
  // 1. Go on with all that runs beside the box's own flow.
  if (from_) {
    for (const Child& child : from_->parallel) place_parallel(child);
  } else {
    for (std::size_t i = 0; i < box_.attached_children; ++i) {
      children_.emplace_back(i, box_.children[i]);
    }
    for (const std::size_t i : plan_.overlays) {
      place_parallel({i, nullptr, box_.children[i].offset.block_offset});
    }
  }

  // 2. Take units until one breaks.
  rest_.next_unit = from_ ? from_->next_unit : 0;
  for (; rest_.next_unit < plan_.units.size(); ++rest_.next_unit) {
    place_unit(plan_.units[rest_.next_unit]);
    if (broken_) break;
  }

  // 3. Find the piece's block size, which may cut the box after its content.
  const bool had_ended = from_ && from_->has_ended;
  double block_size = 0;
  if (!had_ended) block_size = broken_ ? block_size_when_broken() : block_size_after_content();
  rest_.cut_at = rest_.resume_at;
  for (const Child& child : rest_.inside) {
    const double start = box_.children[child.index].offset.block_offset;
    rest_.cut_at = std::min(rest_.cut_at, start + (child.token ? child.token->cut_at : 0));
  }
  rest_.consumed = (from_ ? from_->consumed : 0) + block_size;
  rest_.has_ended = rest_.has_ended || had_ended || !broken_;
  column_.note_end(top_ + block_size);
  column_.note_unbreakable(std::max(edges_.block_start, edges_.block_end));
  column_.plans().context().spend_steps(children_.size() + 1);

  const bool goes_on = broken_ || !rest_.parallel.empty();
  LaidOut piece = empty_piece(box_, from_, block_size, goes_on ? &rest_ : nullptr);
  piece.first_baseline = first_baseline_;
  piece.last_baseline = last_baseline_;
  std::ranges::stable_sort(children_, {}, [](const auto& child) { return child.first; });
  piece.children.reserve(children_.size());
  for (auto& [index, child] : children_) piece.children.push_back(std::move(child));
  return {std::make_shared<const LaidOut>(std::move(piece)),
          goes_on ? std::make_shared<const BreakToken>(std::move(rest_)) : nullptr,
          broken_.value_or(Appeal::Perfect), stops_at_spanner_};
}

void BoxCutter::add(std::size_t index, double y, const BoxPiece& piece) {
  Placed placed = box_.children[index];
  placed.offset.block_offset = y;
  placed.laid_out = piece.laid_out;
  if (piece.laid_out->fragment.continued_top > 0) placed.margin.block_start = 0;
  if (piece.is_unfinished()) placed.margin.block_end = 0;
  children_.emplace_back(index, std::move(placed));
}

void BoxCutter::keep_parallel(Child child) {
  column_.report().has_parallel_rest = true;
  column_.plans().context().spend_steps(1);
  rest_.parallel.push_back(std::move(child));
}

void BoxCutter::note_baselines(std::optional<double> first, std::optional<double> last) {
  if (!first_baseline_) first_baseline_ = first;
  if (last) last_baseline_ = last;
}

void BoxCutter::place_parallel(const Child& child) {
  const Placed& placed = box_.children[child.index];
  const double y = child.offset;
  if (!child.token && y >= space_ && top_ + y > 0 && placed.laid_out->size().block_size > 0) {
    column_.note_shortage(top_ + y + column_.plans().of(*placed.laid_out).lead);
    return keep_parallel({child.index, nullptr, y - std::max(space_, 0.0)});
  }
  const BoxPiece piece = column_.cut_apart(placed.laid_out, child.token.get(), top_ + y);
  add(child.index, y, piece);
  if (piece.rest) keep_parallel({child.index, piece.rest});

  const double source_end = placed.offset.block_offset + placed.laid_out->size().block_size;
  if (placed.laid_out->fragment.role == Fragment::Role::Float &&
      source_end <= box_.size().block_size) {
    floats_end_ = std::max(floats_end_, y + piece.laid_out->size().block_size);
    holds_unfinished_float_ = holds_unfinished_float_ || piece.is_unfinished();
  }
}

void BoxCutter::place_unit(const BreakUnit& unit) {
  using enum BreakUnit::Kind;
  if (from_ && rest_.next_unit == from_->next_unit && !from_->inside.empty()) {
    return place_boxes(unit, from_->inside);
  }
  if (unit.kind == Placeholder) return place_line(unit);
  if (unit.kind == Spanner) return meet_spanner(unit);
  if (breaks_before(unit, unit.start + shift_)) return;
  if (unit.kind == Line) return place_line(unit);
  if (unit.kind == Float) return place_float(unit);
  std::vector<Child> members;
  members.reserve(unit.children.size());
  for (const std::size_t index : unit.children) members.push_back({index});
  place_boxes(unit, members);
}

// https://drafts.csswg.org/css-break-3/#unforced-breaks
Appeal BoxCutter::appeal_before(const BreakUnit& unit, css::BreakRule rule) const {
  // With nothing before it in this box, the break should come before the box instead.
  if (!previous_) return Appeal::LastResort;
  if (rule == css::BreakRule::Avoid) return Appeal::IgnoresAvoid;
  const css::Style& style = style_of(box_);
  const int lines_before = unit.line_number - first_line_;
  const bool strands_lines =
      unit.kind == BreakUnit::Kind::Line && lines_before > 0 &&
      (lines_before < style.orphans || plan_.line_count - unit.line_number < style.widows);
  // Where a short paragraph cannot keep both, Chromium is content to keep its orphans.
  const bool is_compromise = lines_before == style.orphans;
  return flow_.rate(strands_lines && !is_compromise ? Appeal::StrandsLines : Appeal::Perfect);
}

bool BoxCutter::breaks_before(const BreakUnit& unit, double y) {
  const bool is_float = unit.kind == BreakUnit::Kind::Float;
  const double margin = unit.kind == BreakUnit::Kind::Line
                            ? 0
                            : box_.children[unit.children.front()].margin.block_start;
  const css::BreakRule rule =
      previous_ ? std::max(previous_->after, unit.before) : css::BreakRule::Auto;
  // A forced break keeps the margin after it, and a float always keeps its own.
  // https://drafts.csswg.org/css-break-3/#break-margins
  if (rule == css::BreakRule::Column) {
    column_.report().has_forced_break = true;
    break_before(unit, margin, Appeal::Perfect);
    return true;
  }
  const Appeal appeal = appeal_before(unit, rule);
  const double size = unit.end - unit.start;
  const bool fits = unit.is_unbreakable || size == 0 ? y + size <= space_ : y < space_;
  if (!fits) column_.note_shortage(top_ + y + unit.lead);
  const bool was_just_moved = from_ && !previous_;
  if (top_ + y - (is_float ? margin : 0) <= 0 || was_just_moved) return false;
  if (!fits || flow_.stop == &unit) {
    break_before(unit, is_float ? margin : 0, appeal);
    return true;
  }
  flow_.offer(&unit, appeal);
  return false;
}

void BoxCutter::break_before(const BreakUnit& unit, double margin, Appeal appeal) {
  broken_ = appeal;
  rest_.resume_at = unit.start - margin;
  // What was laid out beside a float, or below it, must stay so.
  const bool is_beside_float = std::ranges::any_of(rest_.parallel, [&](const Child& child) {
    return box_.children[child.index].laid_out->fragment.role == Fragment::Role::Float;
  });
  if (is_beside_float) rest_.resume_at = std::min(rest_.resume_at, space_ - shift_);
  if (unit.kind != BreakUnit::Kind::Float) return;
  // A float that has dropped below the next line must not take that line's place.
  const std::size_t next = rest_.next_unit + 1;
  if (next < plan_.units.size() && plan_.units[next].kind != BreakUnit::Kind::Placeholder) {
    rest_.resume_at = std::min(rest_.resume_at, plan_.units[next].start);
  }
}

void BoxCutter::place_line(const BreakUnit& unit) {
  for (const std::size_t index : unit.children) {
    move_in_block_axis(children_.emplace_back(index, box_.children[index]).second, shift_);
  }
  if (unit.kind == BreakUnit::Kind::Placeholder) return;
  previous_ = &unit;
  content_end_ = unit.end + shift_;
  note_baselines(unit.start + shift_ + unit.baseline, unit.start + shift_ + unit.baseline);
  column_.note_end(top_ + content_end_);
  column_.note_unbreakable(unit.end - unit.start);
  if (content_end_ > space_) column_.report().overflows = true;
}

void BoxCutter::place_float(const BreakUnit& unit) {
  const std::size_t index = unit.children.front();
  const LaidOut& box = *box_.children[index].laid_out;
  const double margin = box_.children[index].margin.block_start;
  const double y = unit.start + shift_;
  const bool wants_to_stay_whole = style_of(box).break_inside == css::BreakRule::Avoid;
  const double least = wants_to_stay_whole ? box.size().block_size : unit.lead;
  const bool has_first_line = !box.children.empty();
  if (y + least > space_ && (wants_to_stay_whole || has_first_line) && top_ + y - margin > 0 &&
      (previous_ || !from_)) {
    column_.note_shortage(top_ + y + least);
    return break_before(unit, margin, appeal_before(unit, css::BreakRule::Auto));
  }
  place_parallel({index, nullptr, y});
  previous_ = &unit;
}

void BoxCutter::place_boxes(const BreakUnit& unit, const std::vector<Child>& members) {
  const bool is_alone = unit.children.size() == 1;
  const double end = is_alone ? -kEndless : unit.end + shift_;
  double placed_end = -kEndless;
  Appeal appeal = Appeal::Perfect;
  for (const Child& member : members) {
    const Placed& placed = box_.children[member.index];
    const bool was_left_over = from_ && &members == &from_->inside;
    double y = member.token ? 0 : placed.offset.block_offset + shift_;
    if (was_left_over) y = std::max(y, 0.0);
    const BreakPlan& plan = column_.plans().of(*placed.laid_out);
    const bool has_room = plan.is_monolithic ? y + plan.lead <= space_ : y < space_;
    if (!is_alone && !member.token && !has_room && top_ + y > 0) {
      column_.note_shortage(top_ + y + plan.lead);
      rest_.inside.push_back({member.index});
      if (placed.offset.block_offset == unit.start) appeal = Appeal::LastResort;
      continue;
    }
    const BoxPiece piece =
        is_alone
            ? column_.cut(placed.laid_out, member.token.get(), top_ + y, flow_)
            : column_.cut_apart(placed.laid_out, member.token.get(), top_ + y, flow_.avoids_breaks);
    add(member.index, y, piece);
    placed_end = std::max(placed_end, y + piece.laid_out->size().block_size);
    const auto from_piece = [&](std::optional<double> baseline) {
      return baseline ? std::optional(y + *baseline) : std::nullopt;
    };
    note_baselines(from_piece(piece.laid_out->first_baseline),
                   from_piece(piece.laid_out->last_baseline));
    if (piece.is_unfinished()) {
      rest_.inside.push_back({member.index, piece.rest});
      appeal = std::min(appeal, piece.appeal);
      stops_at_spanner_ = piece.stops_at_spanner;
    } else if (piece.rest) {
      keep_parallel({member.index, piece.rest});
    }
  }
  previous_ = &unit;
  content_end_ = std::max(placed_end, 0.0);
  if (rest_.inside.empty()) {
    shift_ = std::max(end, placed_end) - unit.end;
  } else {
    broken_ = appeal;
    rest_.resume_at = (space_ == kEndless || stops_at_spanner_ ? content_end_ : space_) - shift_;
  }
}

void BoxCutter::meet_spanner(const BreakUnit& unit) {
  const Box* spanner = box_.children[unit.children.front()].laid_out->spanner;
  if (spanner == column_.passed_spanner()) return;
  if (holds_unfinished_float_) return break_before(unit, 0, Appeal::Perfect);
  column_.report().spanner = spanner;
  stops_at_spanner_ = true;
  broken_ = Appeal::Perfect;
  rest_.resume_at = unit.start;
  content_end_ = std::max({content_end_, floats_end_, std::min(unit.start + shift_, space_)});
}

double BoxCutter::remaining() const {
  return std::max(box_.size().block_size - (from_ ? from_->consumed : 0), 0.0);
}

double BoxCutter::solid_end() const {
  return std::max({content_end_, floats_end_, edges_.block_start});
}

// A box that goes on fills the rest of its column.
// https://drafts.csswg.org/css-break-3/#box-splitting
double BoxCutter::block_size_when_broken() {
  const bool fills_column = space_ != kEndless && !stops_at_spanner_;
  const double size = std::max({fills_column ? space_ : 0, content_end_, edges_.block_start});
  if (!plan_.has_fixed_size) return size;
  if (remaining() <= std::max(space_, size) && !plan_.awaits_spanner(column_.passed_spanner())) {
    rest_.has_ended = true;
    return remaining();
  }
  return std::min(size, std::max(remaining() - edges_.block_end, 0.0));
}

double BoxCutter::block_size_after_content() {
  const double natural =
      std::max({plan_.natural_block_size + shift_, floats_end_ + edges_.block_end, 0.0});
  const bool is_held_open = box_.size().block_size > plan_.natural_block_size;
  double wanted = is_held_open ? std::max(natural, remaining()) : natural;
  if (plan_.has_fixed_size) wanted = remaining();
  const bool must_go_on = holds_unfinished_float_ && !plan_.has_fixed_size;
  if (must_go_on) {
    broken_ = Appeal::Perfect;
    const double size = space_ == kEndless ? floats_end_ : std::max(space_, 0.0);
    rest_.resume_at = size - shift_;
    return size;
  }
  if (wanted <= space_) return wanted;
  // A margin that passes the end of the column is cut short.
  const bool ends_with_content = !plan_.has_fixed_size && wanted == natural;
  if (ends_with_content && edges_.block_end == 0) return std::max({space_, solid_end(), 0.0});
  return slice(wanted);
}

// Cuts through the empty part of the box. Its borders and padding stay whole.
double BoxCutter::slice(double wanted) {
  column_.note_shortage(top_ + wanted);
  const double size = std::max(std::min(space_, wanted - edges_.block_end), solid_end());
  const bool only_edge_is_left = size >= wanted - edges_.block_end;
  if (size >= wanted || top_ + size <= 0 || (only_edge_is_left && size > space_ && top_ <= 0)) {
    column_.report().overflows = true;
    return wanted;
  }
  broken_ = only_edge_is_left || size > space_ ? Appeal::LastResort : flow_.rate(Appeal::Perfect);
  rest_.resume_at = size - shift_;
  return size;
}

}  // namespace askew::layout
