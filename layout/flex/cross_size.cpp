#include "layout/flex/cross_size.h"

#include <algorithm>

#include "layout/align/stretch.h"

namespace askew::layout {
namespace {

Constraints with_main_size(const FlexContainer& container, const FlexItem& item,
                           Constraints constraints) {
  if (container.is_row()) {
    constraints.inline_size = item.main_size;
    return constraints;
  }
  const Sizer sizer = sizer_for(container, item, constraints);
  // https://drafts.csswg.org/css-flexbox-1/#definite-sizes
  const bool ratio_gives_block_size =
      sizer.ratio() && (constraints.inline_size || item.style().inline_size().is_length());
  constraints.block_size = item.main_size;
  constraints.block_size_is_definite =
      container.inner_size.block_axis || item.has_definite_basis || ratio_gives_block_size;
  if (!constraints.inline_size) {
    constraints.inline_size = sizer_for(container, item, constraints).used_inline_size();
  }
  return constraints;
}

void lay_out_item(const FlexContainer& container, FlexItem& item, Constraints constraints) {
  constraints = with_main_size(container, item, constraints);
  item.laid_out = constraints.block_size ? lay_out_at_block_size(container.context, *item.box,
                                                                 constraints, item.laid_out)
                                         : container.context.lay_out(*item.box, constraints);
}

double outer_cross_size(const FlexContainer& container, const FlexItem& item) {
  const Axis axis = container.cross.axis();
  return extent(item.laid_out->size(), axis) + extent(item.margin, axis);
}

// From the start of the margin box.
double baseline_offset(const FlexContainer& container, const FlexItem& item) {
  return item.margin[container.cross.start_side()] +
         container.cross.baseline(*item.laid_out, item.alignment.value).offset;
}

bool is_in_start_group(const FlexContainer& container, const FlexItem& item) {
  return container.cross.baseline(*item.laid_out, item.alignment.value).at_start !=
         container.cross.is_reversed();
}

// https://drafts.csswg.org/css-flexbox-1/#algo-stretch
void stretch(const FlexContainer& container, FlexItem& item, double line_size) {
  Constraints constraints = container.item_constraints();
  (container.is_row() ? constraints.block_size : constraints.inline_size) =
      stretched_size(container, item, line_size);
  lay_out_item(container, item, constraints);
}

// The offset of the item's margin box in its line.
// https://drafts.csswg.org/css-flexbox-1/#cross-alignment
double offset_in_line(const FlexContainer& container, const FlexLine& line, const FlexItem& item) {
  const double free_space = line.cross_size - outer_cross_size(container, item);
  if (container.cross.has_auto_margin(item.style())) {
    return container.cross.absorb(item.style(), free_space);
  }
  if (!is_baseline(item.alignment.value)) {
    return container.cross.align(item.alignment, item.style(), free_space);
  }
  const double shared_baseline = is_in_start_group(container, item)
                                     ? line.start_group.above()
                                     : line.cross_size - line.end_group.below();
  return shared_baseline - baseline_offset(container, item);
}

// https://drafts.csswg.org/css-flexbox-1/#algo-line-stretch
void size_lines(const FlexContainer& container, std::vector<FlexLine>& lines, double room) {
  if (!container.wraps()) {
    lines.front().cross_size = room;
    return;
  }
  const double free_space = room - cross_length(container, lines);
  if (free_space <= 0 || !is_stretch_or_normal(container.style.align_content.value)) return;
  const double share = snap(free_space / static_cast<double>(lines.size()));
  for (FlexLine& line : lines) line.cross_size += share;
}

}  // namespace

// https://drafts.csswg.org/css-flexbox-1/#algo-cross-line
void measure_line(const FlexContainer& container, FlexLine& line) {
  for (FlexItem& item : line.items) {
    lay_out_item(container, item, constraints_before_flexing(container, item));
    const double size = outer_cross_size(container, item);
    line.cross_size = std::max(line.cross_size, size);
    if (!is_baseline(item.alignment.value)) continue;
    BaselineGroup& group = is_in_start_group(container, item) ? line.start_group : line.end_group;
    const double above = baseline_offset(container, item);
    group.add(above, size - above);
    line.cross_size = std::max(line.cross_size, group.size());
  }
}

double cross_length(const FlexContainer& container, const std::vector<FlexLine>& lines) {
  const double gap = container.gap(container.cross.axis());
  double length = -gap;
  for (const FlexLine& line : lines) length += line.cross_size + gap;
  return length;
}

void align_across(const FlexContainer& container, std::vector<FlexLine>& lines, double room) {
  const AlignmentAxis& cross = container.cross;
  size_lines(container, lines, room);
  if (cross.is_reversed()) std::reverse(lines.begin(), lines.end());
  const Distribution distribution = cross.distribute(
      container.style.align_content, room - cross_length(container, lines), lines.size());

  double offset = distribution.before;
  for (FlexLine& line : lines) {
    line.cross_offset = snap(offset);
    offset += line.cross_size + container.gap(cross.axis()) + distribution.between;
    for (FlexItem& item : line.items) {
      if (item.stretches) stretch(container, item, line.cross_size);
      item.offset[cross.axis()] = line.cross_offset + snap(offset_in_line(container, line, item)) +
                                  item.margin[cross.start_side()];
    }
  }
}

}  // namespace askew::layout
