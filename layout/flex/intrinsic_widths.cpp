// The spec's ideal algorithm breaks existing pages, so these are the rules that browsers use.
// https://drafts.csswg.org/css-flexbox-1/#intrinsic-sizes
#include <algorithm>

#include "layout/align/stretch.h"
#include "layout/flex/flex_line.h"

namespace askew::layout {
namespace {

IntrinsicWidths contribution_of(const FlexContainer& container, const FlexItem& item) {
  const std::optional<double> height = constraints_before_flexing(container, item).height;
  if (height && item.style().width.is_auto()) {
    return stretched_contribution(container.context, *item.box, *height);
  }
  return container.context.contribution(*item.box, container.inner_size.vertical);
}

// An item that cannot flex from its basis towards `wanted` keeps its hypothetical size.
double reachable_width(const FlexItem& item, double wanted) {
  const double outer_base_size = item.base_size + item.main_margins;
  const bool is_stuck = (item.style().flex_shrink == 0 && outer_base_size > wanted) ||
                        (item.style().flex_grow == 0 && outer_base_size < wanted);
  return is_stuck && item.has_definite_basis ? item.outer_hypothetical_size() : wanted;
}

IntrinsicWidths row_widths(const FlexContainer& container) {
  const std::vector<FlexItem> items = collect_flex_items(container);
  const double gaps =
      items.empty() ? 0 : container.gap(Axis::Horizontal) * static_cast<double>(items.size() - 1);
  IntrinsicWidths widths{container.wraps() ? 0 : gaps, gaps};
  for (const FlexItem& item : items) {
    const IntrinsicWidths wanted = contribution_of(container, item);
    if (container.wraps()) {
      widths.min_content = std::max(widths.min_content, wanted.min_content);
    } else {
      widths.min_content += reachable_width(item, wanted.min_content);
    }
    widths.max_content += reachable_width(item, wanted.max_content);
  }
  return widths;
}

IntrinsicWidths widest_item(const FlexContainer& container) {
  IntrinsicWidths widest;
  for (const Box& child : container.box.children) {
    if (child.is_out_of_flow()) continue;
    const auto wanted = container.context.contribution(child, container.inner_size.vertical);
    widest = {std::max(widest.min_content, wanted.min_content),
              std::max(widest.max_content, wanted.max_content)};
  }
  return widest;
}

// The columns that the items break into within `room`, side by side.
double wrapped_columns_width(const FlexContainer& container, double room) {
  std::vector<FlexItem> items = collect_flex_items(container);
  const double gap = container.gap(Axis::Horizontal);
  double width = -gap;
  for (const FlexLine& line : break_into_lines(container, items, room)) {
    double widest = 0;
    for (const FlexItem& item : line.items) {
      widest = std::max(widest, contribution_of(container, item).max_content);
    }
    width += widest + gap;
  }
  return width;
}

}  // namespace

IntrinsicWidths flex_content_widths(Context& context, const Box& box,
                                    std::optional<double> height) {
  const FlexContainer container(context, box, std::nullopt, height);

  IntrinsicWidths widths = container.is_row() ? row_widths(container) : widest_item(container);
  if (!container.is_row() && container.wraps()) {
    const Sizer sizer = Sizer::indefinite(context, box);
    const double room =
        height.value_or(sizer.height_limits().clamp(kMaxLength) - sizer.edges().vertical());
    widths.max_content = wrapped_columns_width(container, room);
  }
  widths.min_content = std::max(widths.min_content, 0.0);
  widths.max_content = std::max(widths.max_content, widths.min_content);
  return widths;
}

}  // namespace askew::layout
