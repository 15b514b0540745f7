// https://drafts.csswg.org/css-flexbox-1/#layout-algorithm
#include <algorithm>

#include "layout/context.h"
#include "layout/flex/cross_size.h"

namespace askew::layout {
namespace {

// How long a line may grow before it breaks.
double room_for_lines(const FlexContainer& container, const Sizer& sizer) {
  if (const auto size = container.inner_size[container.main.axis()]) return *size;
  return sizer.used_block_size(kMaxLength) - sizer.edges().block_sum();
}

double inner_block_size(const Sizer& sizer, double content_block_size) {
  const double edges = sizer.edges().block_sum();
  return std::max(sizer.used_block_size(std::max(content_block_size, 0.0) + edges) - edges, 0.0);
}

// https://drafts.csswg.org/css-flexbox-1/#algo-main-container
double inner_main_size(const FlexContainer& container, const Sizer& sizer,
                       const std::vector<FlexLine>& lines) {
  if (container.is_row()) return *container.inner_size.inline_axis;
  double longest = 0;
  for (const FlexLine& line : lines) {
    longest = std::max(longest, hypothetical_length(line.items, container.gap(Axis::Block)));
  }
  return inner_block_size(sizer, longest);
}

// https://drafts.csswg.org/css-flexbox-1/#algo-main-align
void align_along(const FlexContainer& container, std::span<FlexItem> items, double room) {
  const AlignmentAxis& main = container.main;
  const double gap = container.gap(main.axis());
  const auto is_auto = [](const FlexItem& item, LogicalSide side) {
    return !item.style().margin(side);
  };
  double free_space = room + gap;
  int auto_margins = 0;
  for (const FlexItem& item : items) {
    free_space -= item.outer_main_size() + gap;
    auto_margins += is_auto(item, main.start_side()) + is_auto(item, main.end_side());
  }
  const double auto_margin = auto_margins > 0 && free_space > 0 ? free_space / auto_margins : 0;
  const Distribution distribution = main.distribute(container.style.justify_content,
                                                    auto_margin > 0 ? 0 : free_space, items.size());

  double offset = distribution.before;
  for (std::size_t i = 0; i < items.size(); ++i) {
    FlexItem& item = items[main.is_reversed() ? items.size() - 1 - i : i];
    if (is_auto(item, main.start_side())) offset += auto_margin;
    item.offset[main.axis()] = snap(offset) + item.margin[main.start_side()];
    if (is_auto(item, main.end_side())) offset += auto_margin;
    offset += item.outer_main_size() + gap + distribution.between;
  }
}

// The first or last baseline that `line` gives the container, from the top of the content box.
// https://drafts.csswg.org/css-flexbox-1/#flex-baselines
double line_baseline(const FlexContainer& container, const FlexLine& line, css::Align which) {
  const bool first = which == css::Align::Baseline;
  if (container.is_row() && !(line.start_group.empty() && line.end_group.empty())) {
    const bool from_start = first ? !line.start_group.empty() : line.end_group.empty();
    return line.cross_offset +
           (from_start ? line.start_group.above() : line.cross_size - line.end_group.below());
  }
  const FlexItem& item =
      first != container.main.is_reversed() ? line.items.front() : line.items.back();
  const AlignmentAxis& block_axis = container.is_row() ? container.cross : container.main;
  return item.offset.block_axis + block_axis.baseline(*item.laid_out, which).offset;
}

// https://drafts.csswg.org/css-flexbox-1/#abspos-items
StaticPosition static_position(const FlexContainer& container, const css::Style& child,
                               const LogicalRect& content_box) {
  PerAxis<StaticPosition::Edge> edge;
  edge[container.main.axis()] = container.main.static_edge(container.style.justify_content, child);
  edge[container.cross.axis()] =
      container.cross.static_edge(align_self(child, container.style), child);
  return {content_box, edge.inline_axis, edge.block_axis};
}

void place_children(const FlexContainer& container, const std::vector<FlexItem>& items,
                    LaidOut& result) {
  const LogicalRect content_box = result.content_box();
  const AlignmentAxis& inline_axis = container.is_row() ? container.main : container.cross;
  auto item = items.begin();
  for (const Box* child : children_in_order(container.box)) {
    if (child->is_out_of_flow()) {
      result.children.push_back(
          {.out_of_flow = child,
           .static_position = static_position(container, *child->style, content_box)});
      continue;
    }
    const double x = inline_axis.to_physical(
        item->offset.inline_axis, item->laid_out->size().inline_size, content_box.inline_size);
    result.children.push_back({content_box.origin() + LogicalOffset{x, item->offset.block_axis},
                               item->laid_out, item->margin});
    ++item;
  }
}

}  // namespace

LaidOut lay_out_flex(Context& context, const Box& box, const Constraints& constraints) {
  const Sizer sizer(context, box, constraints);
  const double inline_size = std::max(sizer.used_inline_size() - sizer.edges().inline_sum(), 0.0);
  const FlexContainer container(context, box, inline_size, sizer.definite_content_block_size());

  std::vector<FlexItem> items = collect_flex_items(container);
  std::vector<FlexLine> lines =
      break_into_lines(container, items, room_for_lines(container, sizer));
  const double main_size = inner_main_size(container, sizer, lines);
  for (FlexLine& line : lines) {
    resolve_flexible_lengths(line.items, main_size, container.gap(container.main.axis()));
    measure_line(container, line);
    align_along(container, line.items, main_size);
  }
  const double block_size =
      container.is_row() ? inner_block_size(sizer, cross_length(container, lines)) : main_size;
  align_across(container, lines, container.is_row() ? block_size : inline_size);

  LaidOut result = sizer.start(block_size + sizer.edges().block_sum());
  place_children(container, items, result);
  if (!items.empty()) {
    const double top = sizer.edges().block_start;
    result.first_baseline = top + line_baseline(container, lines.front(), css::Align::Baseline);
    result.last_baseline = top + line_baseline(container, lines.back(), css::Align::LastBaseline);
  }
  return result;
}

}  // namespace askew::layout
