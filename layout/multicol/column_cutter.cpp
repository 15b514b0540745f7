#include "layout/multicol/column_cutter.h"

#include <utility>

#include "layout/multicol/box_cutter.h"
#include "layout/multicol/column_rows.h"
#include "layout/sizing.h"

namespace askew::layout {
namespace {

// The part of a table's drawing from `start` to `end` of the uncut box, for a piece of
// `block_size`.
std::shared_ptr<const TableContent> table_piece(const LaidOut& box, double start, double end,
                                                double block_size) {
  const WritingMode mode = box.writing_mode;
  const Size piece_size = to_physical(LogicalSize{box.size().inline_size, block_size}, mode);
  const auto sliced = [&](const Rect& rect, double overhang) {
    const LogicalRect whole = to_logical(rect, mode, to_physical(box.size(), mode));
    const LogicalRect part =
        LogicalRect::from_sides(whole.inline_offset, std::max(whole.block_offset, start - overhang),
                                whole.line_right(), std::min(whole.block_end(), end + overhang));
    return to_physical(part.moved({0, -start}), mode, piece_size);
  };
  const TableContent& table = *box.fragment.table();
  TableContent piece{table.collapsed};
  for (const Rect& cell : table.cells) {
    if (const Rect part = sliced(cell, 0); !part.empty()) piece.cells.push_back(part);
  }
  // A grid line at the cut shows whole on both sides of it.
  for (CollapsedBorder border : table.borders) {
    border.rect = sliced(border.rect, std::min(border.rect.width, border.rect.height) / 2);
    if (!border.rect.empty()) piece.borders.push_back(border);
  }
  return std::make_shared<const TableContent>(std::move(piece));
}

bool clips_block_overflow(const css::Style& style) {
  const css::Overflow overflow =
      is_vertical(style.writing_mode) ? style.overflow_x : style.overflow_y;
  return overflow == css::Overflow::Clip || style.contain.paint;
}

}  // namespace

// https://drafts.csswg.org/css-break-3/#break-decoration
LaidOut empty_piece(const LaidOut& box, const BreakToken* from, double block_size,
                    const BreakToken* rest) {
  LaidOut piece{box.fragment,
                box.writing_mode,
                {0, 0, box.size().inline_size, block_size},
                box.border,
                box.padding};
  piece.has_definite_block_size = box.has_definite_block_size;
  piece.grid = box.grid;
  piece.source = box.source;
  if (from) {
    piece.fragment.has_legend = false;
    piece.fragment.continued_top = from->consumed;
    piece.border.block_start = piece.padding.block_start = 0;
  }
  if (rest && !rest->has_ended) {
    piece.fragment.continued_bottom =
        std::max(box.size().block_size - rest->consumed, (box.border + box.padding).block_end);
  }
  if ((rest && !rest->has_ended) || (from && from->has_ended)) {
    piece.border.block_end = piece.padding.block_end = 0;
  }
  if (box.fragment.table() && (from || rest)) {
    const double start = from ? from->cut_at : 0;
    const double end = rest && !rest->has_ended ? rest->cut_at : start + block_size;
    piece.fragment.content = table_piece(box, start, end, block_size);
  }
  return piece;
}

void ColumnCutter::note_unbreakable(double size) {
  report_.tallest_unbreakable = std::max(report_.tallest_unbreakable, size);
}

void ColumnCutter::note_shortage(double end) {
  if (end > size_) report_.shortage = std::min(report_.shortage, end - size_);
}

template <typename Cut>
BoxPiece ColumnCutter::at_best_break(bool avoids_breaks, const Cut& cut_in) {
  const ColumnReport before = report_;
  BreakingFlow flow{.avoids_breaks = avoids_breaks};
  BoxPiece piece = cut_in(flow);
  if (piece.rest && piece.appeal < flow.best.appeal) {
    const double shortage = report_.shortage;
    report_ = before;
    report_.shortage = shortage;
    flow = {.stop = flow.best.before, .avoids_breaks = avoids_breaks};
    piece = cut_in(flow);
  }
  report_.appeal = std::min(report_.appeal, piece.appeal);
  return piece;
}

BoxPiece ColumnCutter::cut_apart(const std::shared_ptr<const LaidOut>& box, const BreakToken* token,
                                 double top, bool avoids_breaks) {
  return at_best_break(avoids_breaks,
                       [&](BreakingFlow& flow) { return cut(box, token, top, flow); });
}

// What a box clips away makes no more columns.
BoxPiece ColumnCutter::cut_clipped(const LaidOut& box, const BreakToken* token, double top) {
  ColumnCutter endless(plans_, kEndless, passed_spanner_);
  BreakingFlow flow;
  BoxPiece piece = BoxCutter(endless, box, token, top, flow).cut();
  note_end(top + piece.laid_out->size().block_size);
  note_unbreakable(
      std::min(endless.report_.tallest_unbreakable, piece.laid_out->size().block_size));
  return {piece.laid_out};
}

BoxPiece ColumnCutter::cut(const std::shared_ptr<const LaidOut>& box, const BreakToken* token,
                           double top, BreakingFlow& flow) {
  const BreakPlan& plan = plans_.of(*box);
  const css::Style& style = style_of(*box);
  const double remaining = box->size().block_size - (token ? token->consumed : 0);
  const bool fits = top + remaining <= size_;
  const bool avoids_breaks = style.break_inside == css::BreakRule::Avoid;
  if (plan.is_monolithic || avoids_breaks) note_unbreakable(remaining);
  if (plan.is_monolithic || (box->columns && !token && fits)) {
    if (box->columns) note_unbreakable(box->columns->tallest_unbreakable);
    note_end(top + remaining);
    note_shortage(top + remaining);
    report_.overflows = report_.overflows || !fits;
    return {box};
  }

  // What overflows a box is a flow of its own, unless a spanner is still to come in it.
  const bool ends_here = (token && token->has_ended) ||
                         (plan.has_fixed_size && fits && !plan.awaits_spanner(passed_spanner_));
  if (ends_here && !box->columns) {
    if (clips_block_overflow(style)) return cut_clipped(*box, token, top);
    BoxPiece piece = at_best_break(
        false, [&](BreakingFlow& own) { return BoxCutter(*this, *box, token, top, own).cut(); });
    piece.appeal = Appeal::Perfect;
    return piece;
  }

  const bool outer_avoids_breaks =
      std::exchange(flow.avoids_breaks, flow.avoids_breaks || avoids_breaks);
  BoxPiece piece = box->columns
                       ? ColumnRows(plans_, *box, token, OuterColumn{*this, flow, top}).take_piece()
                       : BoxCutter(*this, *box, token, top, flow).cut();
  flow.avoids_breaks = outer_avoids_breaks;
  return piece;
}

}  // namespace askew::layout
