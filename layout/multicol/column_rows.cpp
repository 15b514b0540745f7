#include "layout/multicol/column_rows.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "layout/sizing.h"

namespace askew::layout {
namespace {

double collapsed_margins(double a, double b) {
  return std::max({a, b, 0.0}) + std::min({a, b, 0.0});
}

}  // namespace

ColumnRows::ColumnRows(BreakPlans& plans, const LaidOut& container, const BreakToken* from,
                       std::optional<OuterColumn> outer)
    : plans_(plans),
      container_(container),
      source_(*container.columns),
      from_(from),
      outer_(std::move(outer)),
      edges_(container.border + container.padding) {
  if (from) {
    progress_ = from->columns;
    edges_.block_start = 0;
  } else {
    children_.assign(container.children.begin(),
                     container.children.begin() + container.attached_children);
  }
  end_ = edges_.block_start;
  while (!progress_.is_finished && !broken_) {
    if (progress_.spanner) {
      place_spanner();
    } else {
      place_row();
    }
  }
}

double ColumnRows::outer_space() const {
  return outer_ ? outer_->cutter.size() - outer_->top : kEndless;
}

// Rows of a set size lie at even steps, whatever spanners come between.
// https://drafts.csswg.org/css-multicol-2/#ch
double ColumnRows::room_in_row(double y) const {
  const double step = *source_.row_size + source_.row_gap;
  const double passed = y - edges_.block_start;
  if (!source_.wraps) return *source_.row_size - passed;
  return *source_.row_size - (step > 0 && passed > 0 ? std::fmod(passed, step) : 0);
}

double ColumnRows::row_start_at_or_after(double y) const {
  const double room = room_in_row(y);
  return room == *source_.row_size ? y : y + room + source_.row_gap;
}

void ColumnRows::add(Placed child) {
  const double y = child.offset.block_offset;
  if (const std::optional<double> first = child.laid_out->first_baseline) {
    first_baseline_ = std::min(first_baseline_.value_or(kEndless), y + *first);
  }
  if (const std::optional<double> last = child.laid_out->last_baseline) {
    last_baseline_ = std::max(last_baseline_.value_or(-kEndless), y + *last);
  }
  children_.push_back(std::move(child));
}

// https://drafts.csswg.org/css-multicol-1/#column-span
void ColumnRows::place_spanner() {
  Placed placed = source_.spanners.at(progress_.spanner);
  const bool was_just_moved = from_ && children_.empty();
  double y = was_just_moved ? 0 : end_ + collapsed_margins(margin_, placed.margin.block_start);
  if (source_.row_size && source_.wraps && placed.laid_out->size().block_size > room_in_row(y)) {
    y = row_start_at_or_after(y);
  }
  const BreakPlan& plan = plans_.of(*placed.laid_out);
  tallest_unbreakable_ = std::max(tallest_unbreakable_, plan.is_monolithic ? plan.lead : 0);
  BoxPiece piece{placed.laid_out};
  if (outer_) {
    BreakingFlow& flow = outer_->flow;
    const Appeal appeal = children_.empty() ? Appeal::LastResort : flow.rate(Appeal::Perfect);
    const bool fits = plan.is_monolithic ? y + plan.lead <= outer_space() : y < outer_space();
    if (!fits) outer_->cutter.note_shortage(outer_->top + y + plan.lead);
    const bool is_forced = plan.before == css::BreakRule::Column && !children_.empty();
    if (can_move_on(y) && !was_just_moved) {
      if (!fits || is_forced || flow.stop == progress_.spanner) {
        broken_ = appeal;
        return;
      }
      flow.offer(progress_.spanner, appeal);
    }
    piece =
        outer_->cutter.cut(placed.laid_out, progress_.inside_spanner.get(), outer_->top + y, flow);
  }
  placed.offset.block_offset = y;
  placed.laid_out = piece.laid_out;
  end_ = y + piece.laid_out->size().block_size;
  margin_ = placed.margin.block_end;
  rules_before_last_row_ = rules_.size();
  add(std::move(placed));
  progress_.inside_spanner = piece.rest;
  if (piece.rest) {
    broken_ = piece.appeal;
  } else {
    progress_.passed_spanner = std::exchange(progress_.spanner, nullptr);
  }
}

void ColumnRows::place_row() {
  // 1. Find where the row starts, and how tall it may be.
  double y = end_ + margin_;
  if (source_.row_size && source_.wraps && room_in_row(y) <= 0) y = row_start_at_or_after(y);
  const double used =
      y + (from_ ? from_->consumed : 0) - (container_.border + container_.padding).block_start;
  const double own_room = std::max(source_.row_size ? room_in_row(y) : source_.most - used, 0.0);
  const double outer_room = std::max(outer_space() - y, 0.0);
  const bool is_cut_short = outer_room < own_room;
  const RowOverflow overflow = source_.wraps ? RowOverflow::NextRow : RowOverflow::MoreColumns;

  // 2. Fill it. A row with nothing in it lets the margins of the spanners round it collapse.
  const ColumnRow row =
      fill_row(plans_, {.flow = source_.flow,
                        .from = progress_,
                        .count = source_.count,
                        .most = std::min(own_room, outer_room),
                        .wants_balance = style_of(container_).column_fill != css::ColumnFill::Auto,
                        .overflow = is_cut_short ? RowOverflow::OuterColumn : overflow});
  const bool is_empty = row.report.extent == 0 && row.is_complete();

  // 3. It moves to the next outer column if its content would overflow this one.
  const bool is_first = children_.empty();
  const bool is_too_short =
      outer_room == 0 || row.report.overflows || (source_.row_size && !is_first);
  if (!is_empty && is_cut_short && is_too_short && can_move_on(y)) {
    outer_->cutter.note_shortage(outer_->top + y +
                                 std::max(row.report.extent, source_.row_size.value_or(0)));
    broken_ = is_first ? Appeal::LastResort : outer_->flow.rate(Appeal::Perfect);
    return;
  }

  add_columns(row, y);
  tallest_unbreakable_ = std::max(tallest_unbreakable_, row.report.tallest_unbreakable);
  progress_.content = row.rest;
  progress_.spanner = row.report.spanner;
  progress_.is_finished = !row.rest;
  if (is_empty) return;
  const bool is_balanced =
      style_of(container_).column_fill != css::ColumnFill::Auto || row.report.spanner;
  end_ = y + (is_balanced ? row.block_size : std::min(row.block_size, row.report.extent));
  margin_ = 0;
  if (row.is_complete()) return;

  // 4. What is left goes in the next outer column, or in the next row.
  if (is_cut_short) {
    outer_->cutter.note_shortage(outer_->cutter.size() + row.report.shortage);
    broken_ = outer_->flow.rate(row.report.appeal);
  } else {
    end_ = y + (source_.row_size ? own_room : row.block_size);
    if (!source_.row_size || *source_.row_size == 0) margin_ = source_.row_gap;
  }
}

void ColumnRows::add_columns(const ColumnRow& row, double y) {
  const double room = container_.content_box().inline_size;
  const bool rtl = is_rtl(style_of(container_));
  if (row.report.extent > 0) rules_before_last_row_ = rules_.size();
  for (std::size_t i = 0; i < row.columns.size(); ++i) {
    const double from_start = snap(source_.pitch * static_cast<double>(i));
    const double x = edges_.line_left + (rtl ? room - from_start - source_.width : from_start);
    add({{x, y}, row.columns[i]});
    if (i == 0) continue;
    const double middle = rtl ? x + source_.width + source_.gap / 2 : x - source_.gap / 2;
    rules_.push_back({middle, y, 0, row.block_size});
  }
}

double ColumnRows::natural_block_size() const {
  double end = end_ + margin_;
  if (source_.row_size && !children_.empty()) {
    const double room = room_in_row(end);
    if (room > 0 && (room < *source_.row_size || end == edges_.block_start)) end += room;
  }
  return std::max(end, edges_.block_start) + edges_.block_end;
}

LaidOut ColumnRows::take_result(double block_size, const BreakToken* rest) {
  LaidOut result = empty_piece(container_, from_, block_size, rest);
  result.children = std::move(children_);
  result.first_baseline = first_baseline_;
  result.last_baseline = last_baseline_;
  if (std::holds_alternative<std::shared_ptr<const ColumnsContent>>(result.fragment.content)) {
    result.fragment.content = {};
  }
  const css::LineStyle line = style_of(container_).column_rule_style;
  if (rules_.empty() || line == css::LineStyle::None || line == css::LineStyle::Hidden ||
      !std::holds_alternative<std::monostate>(result.fragment.content)) {
    return result;
  }

  // The rules of the last row run on to the end of the content box.
  ColumnsContent content;
  for (std::size_t i = 0; i < rules_.size(); ++i) {
    LogicalRect rule = rules_[i];
    if (i >= rules_before_last_row_) {
      rule.block_size = std::max(result.content_box().block_end() - rule.block_offset,
                                 source_.row_size ? rule.block_size : 0);
    }
    if (rule.block_size <= 0) continue;
    content.rules.push_back(
        to_physical(rule, result.writing_mode, to_physical(result.size(), result.writing_mode)));
  }
  result.fragment.content = std::make_shared<const ColumnsContent>(std::move(content));
  return result;
}

BoxPiece ColumnRows::take_piece() {
  const double consumed = from_ ? from_->consumed : 0;
  const double all_edges = (container_.border + container_.padding).block_sum();
  const double most = std::max(source_.most + all_edges - consumed, 0.0);
  const double least = std::max(source_.least + all_edges - consumed, 0.0);
  const double space = std::max(outer_space(), 0.0);
  const bool has_ended = most <= space && most != kEndless;
  double size = std::max(std::min(broken_ ? kEndless : natural_block_size(), most), least);
  // A trailing margin is cut short, but the container's own size goes on.
  if (!broken_ && least <= space && edges_.block_end == 0) {
    size = std::min(size, std::max(space, end_));
  }
  if (!broken_ && size > std::max(space, end_) && outer_->top + space > 0) {
    outer_->cutter.note_shortage(outer_->top + size);
    broken_ =
        space >= size - edges_.block_end ? Appeal::LastResort : outer_->flow.rate(Appeal::Perfect);
  }
  if (broken_ && !has_ended) {
    size = space == kEndless ? end_ : std::max(space, std::min(end_, most));
  }
  outer_->cutter.note_end(outer_->top + size);
  outer_->cutter.note_unbreakable(tallest_unbreakable_);

  SharedToken rest;
  if (broken_) {
    rest = std::make_shared<const BreakToken>(
        BreakToken{.consumed = consumed + size, .has_ended = has_ended, .columns = progress_});
  }
  return {std::make_shared<const LaidOut>(take_result(size, rest.get())), rest,
          broken_.value_or(Appeal::Perfect)};
}

}  // namespace askew::layout
