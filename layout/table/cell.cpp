#include "layout/table/cell.h"

#include <algorithm>

#include "layout/align/stretch.h"
#include "layout/flow/block_rules.h"

namespace askew::layout {
namespace {

using css::InlineAlign;

// align-content, where it is set, overrides vertical-align.
// https://drafts.csswg.org/css-align-3/#distribution-block
InlineAlign alignment_of(const css::Style& cell) {
  switch (cell.align_content.value) {
    case css::Align::Normal: break;
    case css::Align::Baseline: return InlineAlign::Baseline;
    case css::Align::Center:
    case css::Align::SpaceAround:
    case css::Align::SpaceEvenly: return InlineAlign::Middle;
    case css::Align::End:
    case css::Align::FlexEnd: return InlineAlign::Bottom;
    default: return InlineAlign::Top;
  }
  const InlineAlign keyword = cell.vertical_align.keyword;
  const bool applies = keyword == InlineAlign::Top || keyword == InlineAlign::Middle ||
                       keyword == InlineAlign::Bottom;
  return applies ? keyword : InlineAlign::Baseline;
}

double end_of_children(const LaidOut& cell) {
  double bottom = cell.content_box().block_offset;
  if (const Placed* lines = cell.folded_lines()) {
    return std::max(bottom, lines->offset.block_offset + lines->folded->margin_boxes.bottom());
  }
  for (const Placed& child : cell.children) {
    if (!child.laid_out) continue;
    bottom = std::max(bottom, child.offset.block_offset + child.laid_out->size().block_size +
                                  child.margin.block_end);
  }
  return bottom;
}

void mark_collapsed(LaidOut& cell) {
  static const auto kCollapsed = std::make_shared<const TableContent>(TableContent{true});
  cell.fragment.content = kCollapsed;
}

}  // namespace

MeasuredCell::MeasuredCell(const TableModel& table, const TableStructure::Cell& cell,
                           double inline_size, double row_inline_size)
    : table_(&table),
      box_(cell.box),
      constraints_{.containing_inline_size = row_inline_size,
                   .available_inline_size = inline_size,
                   .inline_size = inline_size,
                   .content_block_size_only = true,
                   .collapses_percentage_scrollers = pixels_in(box_->style->block_size()) ||
                                                     !table.style().block_size().is_auto(),
                   .border = table.border_of(cell)},
      laid_out_(table.context.lay_out(*box_, constraints_)) {}

std::optional<double> MeasuredCell::specified_block_size() const {
  const std::optional<double> block_size = pixels_in(box_->style->block_size());
  // https://quirks.spec.whatwg.org/#the-table-cell-height-box-sizing-quirk
  if (!block_size || box_->style->box_sizing == css::BoxSizing::BorderBox ||
      table_->in_quirks_mode()) {
    return block_size;
  }
  return *block_size + (laid_out_->border + laid_out_->padding).block_sum();
}

double MeasuredCell::below_content() const {
  return laid_out_->border.block_end + laid_out_->padding.block_end;
}

// https://drafts.csswg.org/css2/#height-layout
std::optional<double> MeasuredCell::baseline() const {
  if (alignment_of(*box_->style) != InlineAlign::Baseline || laid_out_->children.empty()) {
    return std::nullopt;
  }
  return laid_out_->first_baseline.value_or(content_block_size() - below_content());
}

double MeasuredCell::content_shift(double free_space, double row_baseline) const {
  switch (alignment_of(*box_->style)) {
    case InlineAlign::Middle: return free_space / 2;
    case InlineAlign::Bottom: return free_space;
    default: return row_baseline - baseline().value_or(row_baseline);
  }
}

// A cell in another writing mode aligns its content along its own block axis.
std::shared_ptr<const LaidOut> MeasuredCell::finish_turned(double block_size) const {
  Constraints constraints = constraints_;
  constraints.content_block_size_only = false;
  constraints.block_size = block_size;
  auto cell = std::make_shared<LaidOut>(*table_->context.lay_out(*box_, constraints));
  auto own = std::make_shared<LaidOut>(*cell->turned);
  const double free_space = own->size().block_size - *own->natural_block_size;
  move_content(*own, content_shift(std::max(free_space, 0.0), 0));
  if (table_->collapsed) mark_collapsed(*own);
  cell->turned = std::move(own);
  return cell;
}

std::shared_ptr<const LaidOut> MeasuredCell::finish(double block_size, double row_baseline) const {
  if (laid_out_->turned) return finish_turned(block_size);
  auto cell = std::make_shared<LaidOut>(*laid_out_);
  double used = content_block_size();
  // https://drafts.csswg.org/css-tables-3/#row-layout
  const bool is_definite = specified_block_size() || !table_->style().block_size().is_auto();
  if (is_definite && has_percentage_block_size_content(table_->context, *box_)) {
    Constraints constraints = constraints_;
    constraints.content_block_size_only = false;
    constraints.collapses_percentage_scrollers = false;
    constraints.block_size = block_size;
    *cell = *table_->context.lay_out(*box_, constraints);
    used = end_of_children(*cell) + below_content();
  }

  move_content(*cell, content_shift(std::max(block_size - used, 0.0), row_baseline));
  cell->box.block_size = block_size;
  if (table_->collapsed) mark_collapsed(*cell);
  return cell;
}

}  // namespace askew::layout
