// Corrects litehtml's vertical alignment of cells, which has no baselines and never lays a cell out
// again for the percentages inside it.
#include "layout/table/cell.h"

#include <algorithm>

#include "layout/align/stretch.h"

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

double bottom_of_children(const LaidOut& cell) {
  double bottom = cell.fragment.content_box().y;
  for (const Placed& child : cell.children) {
    if (!child.laid_out) continue;
    bottom = std::max(bottom, child.offset.y + child.laid_out->size().height + child.margin.bottom);
  }
  return bottom;
}

}  // namespace

MeasuredCell::MeasuredCell(const TableModel& table, const TableStructure::Cell& cell, double width,
                           double row_width)
    : table_(&table),
      box_(cell.box),
      constraints_{.containing_width = row_width,
                   .available_width = width,
                   .width = width,
                   .content_height_only = true,
                   .border = table.border_of(cell)},
      laid_out_(table.context.lay_out(*box_, constraints_)) {}

std::optional<double> MeasuredCell::specified_height() const {
  const std::optional<double> height = pixels_in(box_->style->height);
  // https://quirks.spec.whatwg.org/#the-table-cell-height-box-sizing-quirk
  if (!height || box_->style->box_sizing == css::BoxSizing::BorderBox || table_->in_quirks_mode()) {
    return height;
  }
  return *height + (laid_out_->fragment.border + laid_out_->fragment.padding).vertical();
}

double MeasuredCell::below_content() const {
  return laid_out_->fragment.border.bottom + laid_out_->fragment.padding.bottom;
}

// https://drafts.csswg.org/css2/#height-layout
std::optional<double> MeasuredCell::baseline() const {
  if (alignment_of(*box_->style) != InlineAlign::Baseline || laid_out_->children.empty()) {
    return std::nullopt;
  }
  return laid_out_->first_baseline.value_or(content_height() - below_content());
}

double MeasuredCell::content_shift(double free_space, double row_baseline) const {
  switch (alignment_of(*box_->style)) {
    case InlineAlign::Middle: return free_space / 2;
    case InlineAlign::Bottom: return free_space;
    default: return row_baseline - baseline().value_or(row_baseline);
  }
}

std::shared_ptr<const LaidOut> MeasuredCell::finish(double height, double row_baseline) const {
  auto cell = std::make_shared<LaidOut>(*laid_out_);
  double used = content_height();
  // https://drafts.csswg.org/css-tables-3/#row-layout
  const bool is_definite = specified_height() || !table_->style().height.is_auto();
  if (is_definite && has_percentage_height_content(table_->context, *box_)) {
    Constraints constraints = constraints_;
    constraints.content_height_only = false;
    constraints.height = height;
    *cell = *table_->context.lay_out(*box_, constraints);
    used = bottom_of_children(*cell) + below_content();
  }

  const double shift = content_shift(std::max(height - used, 0.0), row_baseline);
  for (Placed& child : cell->children) {
    child.offset.y += shift;
    child.static_position.area.y += shift;
  }
  cell->fragment.box.height = height;
  if (table_->collapsed) {
    static const auto kCollapsed = std::make_shared<const TableContent>(TableContent{true});
    cell->fragment.content = kCollapsed;
  }
  return cell;
}

}  // namespace askew::layout
