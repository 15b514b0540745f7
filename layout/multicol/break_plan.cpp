#include "layout/multicol/break_plan.h"

#include <algorithm>

#include "layout/sizing.h"

namespace askew::layout {
namespace {

// https://drafts.csswg.org/css-break-3/#monolithic
bool is_monolithic(const LaidOut& box) {
  const css::Style& style = style_of(box);
  if (box.turned || !box.source || box.source->is_replaced() || box.source->is_widget) return true;
  return is_scroll_container(style) || style.contain.size || style.line_clamp;
}

// The block size of a table or of its parts is only a minimum.
bool has_fixed_block_size(const LaidOut& box, double natural) {
  if (box.fragment.kind != Fragment::Kind::Block) return false;
  return box.size().block_size < natural ||
         (box.has_definite_block_size && !style_of(box).block_size().is_auto());
}

bool is_overlay(const LaidOut& child) {
  return child.fragment.role == Fragment::Role::OutOfFlow ||
         (child.source && (child.source->kind == Box::Kind::TableColumnGroup ||
                           child.source->kind == Box::Kind::TableColumn));
}

bool is_in_flow(const BreakUnit& unit) {
  return unit.kind != BreakUnit::Kind::Float && unit.kind != BreakUnit::Kind::Placeholder;
}

// Joins the children of a flex, grid or table box that overlap in the block axis.
void join_side_by_side(std::vector<BreakUnit>& units) {
  std::ranges::stable_sort(
      units, {}, [](const BreakUnit& unit) { return std::pair(is_in_flow(unit), unit.start); });
  std::vector<BreakUnit> joined;
  for (BreakUnit& unit : units) {
    if (joined.empty() || !is_in_flow(joined.back()) || unit.start >= joined.back().end) {
      joined.push_back(std::move(unit));
      continue;
    }
    BreakUnit& row = joined.back();
    row.end = std::max(row.end, unit.end);
    row.children.push_back(unit.children.front());
    if (unit.start == row.start) row.lead = std::max(row.lead, unit.lead);
    row.is_unbreakable = false;
    row.before = std::max(row.before, unit.before);
    row.after = std::max(row.after, unit.after);
  }
  units = std::move(joined);
}

}  // namespace

const BreakPlan& BreakPlans::of(const LaidOut& box) {
  if (const auto found = plans_.find(&box); found != plans_.end()) return found->second;
  return plans_.emplace(&box, make(box)).first->second;
}

BreakPlan BreakPlans::make(const LaidOut& box) {
  const css::Style& style = style_of(box);
  BreakPlan plan{.is_monolithic = is_monolithic(box),
                 .lead = box.size().block_size,
                 .before = style.break_before,
                 .after = style.break_after};
  if (plan.is_monolithic || box.columns) return plan;

  context_.spend_steps(box.children.size());
  if (box.lines.empty()) {
    for (std::size_t i = box.attached_children; i < box.children.size(); ++i) {
      add_child(box, i, plan);
    }
  } else {
    add_lines(box, plan);
  }
  if (box.source->kind != Box::Kind::Flow) join_side_by_side(plan.units);

  // https://drafts.csswg.org/css-break-3/#break-propagation
  const auto first = std::ranges::find_if(plan.units, is_in_flow);
  const auto last = std::find_if(plan.units.rbegin(), plan.units.rend(), is_in_flow);
  double content_end = (box.border + box.padding).block_start;
  if (first != plan.units.end()) {
    plan.lead = std::min(plan.lead, first->start + first->lead);
    content_end = last->end;
  }
  if (first != plan.units.end() && !style.contain.layout) {
    plan.before = std::max(plan.before, first->before);
    plan.after = std::max(plan.after, last->after);
  }
  plan.natural_block_size =
      box.natural_block_size.value_or(content_end + (box.border + box.padding).block_end);
  plan.has_fixed_size = has_fixed_block_size(box, plan.natural_block_size);
  return plan;
}

void BreakPlans::add_child(const LaidOut& box, std::size_t index, BreakPlan& plan) {
  const Placed& child = box.children[index];
  if (child.laid_out && is_overlay(*child.laid_out)) {
    plan.overlays.push_back(index);
    return;
  }
  BreakUnit unit{.children = {index}, .line_number = plan.line_count};
  unit.start = unit.end = child.offset.block_offset;
  if (!child.laid_out) {
    unit.kind = BreakUnit::Kind::Placeholder;
  } else if (child.laid_out->spanner) {
    unit.kind = BreakUnit::Kind::Spanner;
    plan.last_spanner = child.laid_out->spanner;
  } else {
    const BreakPlan& inner = of(*child.laid_out);
    unit.end += child.laid_out->size().block_size;
    unit.lead = inner.lead;
    unit.is_unbreakable = inner.is_monolithic;
    unit.before = inner.before;
    unit.after = inner.after;
    if (inner.last_spanner) plan.last_spanner = inner.last_spanner;
    if (child.laid_out->fragment.role == Fragment::Role::Float) unit.kind = BreakUnit::Kind::Float;
  }
  plan.units.push_back(std::move(unit));
}

// A float goes before its line, unless it has had to drop below it.
void BreakPlans::add_lines(const LaidOut& box, BreakPlan& plan) {
  std::size_t index = box.attached_children;
  for (const LineSpan& line : box.lines) {
    BreakUnit unit{
        .kind = line.block_size > 0 ? BreakUnit::Kind::Line : BreakUnit::Kind::Placeholder,
        .start = line.block_offset,
        .end = line.block_offset + line.block_size,
        .lead = line.block_size,
        .is_unbreakable = true,
        .line_number = plan.line_count,
        .baseline = line.baseline};
    std::vector<std::size_t> dropped;
    for (const std::size_t end = index + line.child_count; index < end; ++index) {
      const Placed& child = box.children[index];
      if (child.laid_out && is_overlay(*child.laid_out)) {
        plan.overlays.push_back(index);
      } else if (!child.laid_out || child.laid_out->fragment.role != Fragment::Role::Float) {
        unit.children.push_back(index);
      } else if (child.offset.block_offset - child.margin.block_start > line.block_offset) {
        dropped.push_back(index);
      } else {
        add_child(box, index, plan);
      }
    }
    if (unit.kind == BreakUnit::Kind::Line) ++plan.line_count;
    plan.units.push_back(std::move(unit));
    for (const std::size_t each : dropped) add_child(box, each, plan);
  }
}

}  // namespace askew::layout
