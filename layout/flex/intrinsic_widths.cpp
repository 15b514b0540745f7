// The spec's ideal algorithm breaks existing pages, so these are the rules that browsers use.
// https://drafts.csswg.org/css-flexbox-1/#intrinsic-sizes
#include <algorithm>

#include "layout/align/stretch.h"
#include "layout/flex/flex_line.h"

namespace askew::layout {
namespace {

IntrinsicSizes contribution_of(const FlexContainer& container, const FlexItem& item) {
  const std::optional<double> block_size = constraints_before_flexing(container, item).block_size;
  if (block_size && item.style().inline_size().is_auto()) {
    return stretched_contribution(container.context, *item.box, *block_size);
  }
  return container.context.contribution(*item.box, container.inner_size.block_axis);
}

// An item that cannot flex from its basis towards `wanted` keeps its hypothetical size.
double reachable_inline_size(const FlexItem& item, double wanted) {
  const double outer_base_size = item.base_size + item.main_margins;
  const bool is_stuck = (item.style().flex_shrink == 0 && outer_base_size > wanted) ||
                        (item.style().flex_grow == 0 && outer_base_size < wanted);
  return is_stuck && item.has_definite_basis ? item.outer_hypothetical_size() : wanted;
}

IntrinsicSizes row_inline_sizes(const FlexContainer& container) {
  const std::vector<FlexItem> items = collect_flex_items(container);
  const double gaps =
      items.empty() ? 0 : container.gap(Axis::Inline) * static_cast<double>(items.size() - 1);
  IntrinsicSizes inline_sizes{container.wraps() ? 0 : gaps, gaps};
  for (const FlexItem& item : items) {
    const IntrinsicSizes wanted = contribution_of(container, item);
    if (container.wraps()) {
      inline_sizes.min_content = std::max(inline_sizes.min_content, wanted.min_content);
    } else {
      inline_sizes.min_content += reachable_inline_size(item, wanted.min_content);
    }
    inline_sizes.max_content += reachable_inline_size(item, wanted.max_content);
  }
  return inline_sizes;
}

IntrinsicSizes widest_item(const FlexContainer& container) {
  IntrinsicSizes widest;
  for (const Box& child : container.box.children) {
    if (child.is_out_of_flow()) continue;
    const auto wanted = container.context.contribution(child, container.inner_size.block_axis);
    widest = {std::max(widest.min_content, wanted.min_content),
              std::max(widest.max_content, wanted.max_content)};
  }
  return widest;
}

// The columns that the items break into within `room`, side by side.
double wrapped_columns_inline_size(const FlexContainer& container, double room) {
  std::vector<FlexItem> items = collect_flex_items(container);
  const double gap = container.gap(Axis::Inline);
  double inline_size = -gap;
  for (const FlexLine& line : break_into_lines(container, items, room)) {
    double widest = 0;
    for (const FlexItem& item : line.items) {
      widest = std::max(widest, contribution_of(container, item).max_content);
    }
    inline_size += widest + gap;
  }
  return inline_size;
}

}  // namespace

IntrinsicSizes flex_content_inline_sizes(Context& context, const Box& box,
                                         std::optional<double> block_size) {
  const FlexContainer container(context, box, std::nullopt, block_size);

  IntrinsicSizes inline_sizes =
      container.is_row() ? row_inline_sizes(container) : widest_item(container);
  if (!container.is_row() && container.wraps()) {
    const Sizer sizer = Sizer::indefinite(context, box);
    const double room = block_size.value_or(sizer.block_size_limits().clamp(kMaxLength) -
                                            sizer.edges().block_sum());
    inline_sizes.max_content = wrapped_columns_inline_size(container, room);
  }
  inline_sizes.min_content = std::max(inline_sizes.min_content, 0.0);
  inline_sizes.max_content = std::max(inline_sizes.max_content, inline_sizes.min_content);
  return inline_sizes;
}

}  // namespace askew::layout
