// The table wrapper: the table's own size, and its captions.
// https://drafts.csswg.org/css-tables-3/#table-layout-algorithm
#include "layout/table/table.h"

#include <algorithm>

#include "layout/align/alignment.h"
#include "layout/sizing.h"
#include "layout/table/table_fragments.h"

namespace askew::layout {
namespace {

double captions_min_width(const TableModel& table) {
  double width = 0;
  for (const Box* caption : table.captions) {
    width = std::max(width, table.context.contribution(*caption, std::nullopt).min_content);
  }
  return width;
}

// Percentage columns can ask for an all but endless width. Browsers keep that from the boxes whose
// sizes would be wrecked by it.
bool percentages_count_in_max_content(const Box& table) {
  if (table.style->width.kind == css::Sizing::Kind::MaxContent) return false;
  for (const auto* node = table.node ? table.node->parent : nullptr; node; node = node->parent) {
    switch (node->style().display) {
      case css::Display::TableCell:
      case css::Display::Flex:
      case css::Display::InlineFlex:
      case css::Display::Grid:
      case css::Display::InlineGrid: return false;
      default: break;
    }
  }
  return true;
}

// Sizer adds the style's border and padding to a content-box size, but collapsing replaces those.
Size collapsed_edges_change(const TableModel& table, const Sizer& sizer) {
  if (table.style().box_sizing == css::BoxSizing::BorderBox) return {};
  return {table.edges().horizontal() - sizer.edges().horizontal(),
          table.edges().vertical() - sizer.edges().vertical()};
}

double table_width(const TableModel& table, const Sizer& sizer, const Constraints& constraints,
                   const GridWidths& grid) {
  double width = sizer.used_width();
  const bool sizes_itself = table.box.placement != Fragment::Placement::Item;
  if (sizes_itself && table.style().width.is_length()) {
    width = sizer.width_limits().clamp(*sizer.resolve_width(table.style().width)) +
            collapsed_edges_change(table, sizer).width;
  } else if (sizes_itself && table.style().width.is_auto() &&
             grid.for_percentages > grid.content.max_content &&
             !percentages_count_in_max_content(table.box)) {
    const double room = constraints.containing_width - sizer.margin().horizontal();
    width = std::max(width, sizer.width_limits().clamp(std::min(room, grid.for_percentages)));
  }
  return std::max({width, grid.content.min_content, captions_min_width(table)});
}

// The height that the table's own box is asked to have, which is only a minimum.
double table_height(const TableModel& table, const Sizer& sizer, const Constraints& constraints,
                    double captions) {
  if (constraints.height) return *constraints.height - captions;
  if (const auto height = sizer.definite_height()) {
    return *height + collapsed_edges_change(table, sizer).height;
  }
  return table.style().min_height.is_length()
             ? sizer.height_limits().min + collapsed_edges_change(table, sizer).height
             : 0;
}

// With its offset across the wrapper, but not yet down it.
Placed lay_out_caption(const TableModel& table, const Box& caption, double width) {
  Placed placed{
      {},
      table.context.lay_out(caption, {.containing_width = width, .available_width = width}),
      margins_of(*caption.style, width)};
  const AlignmentAxis axis(Axis::Horizontal, table.style());
  const double caption_width = placed.laid_out->size().width;
  const double free_space = width - caption_width - placed.margin.horizontal();
  const double offset =
      snap(axis.absorb(*caption.style, free_space)) + placed.margin[axis.start_side()];
  placed.offset.x = axis.to_physical(offset, caption_width, width);
  return placed;
}

double outer_height(const Placed& placed) {
  return placed.laid_out->size().height + placed.margin.vertical();
}

void stack(LaidOut& wrapper, Placed child) {
  child.offset.y = wrapper.fragment.box.height + child.margin.top;
  wrapper.fragment.box.height += outer_height(child);
  wrapper.children.push_back(std::move(child));
}

}  // namespace

double captions_height(const LaidOut& wrapper) {
  double height = 0;
  for (const Placed& child : wrapper.children) {
    if (child.laid_out->fragment.kind != Fragment::Kind::Table) height += outer_height(child);
  }
  return height;
}

LaidOut lay_out_table(Context& context, const Box& box, const Constraints& constraints) {
  const Sizer sizer(context, box, constraints);
  const TableModel table(context, box, constraints.containing_width);
  const std::vector<ColumnMeasure> columns = measure_columns(table);
  const double width = table_width(table, sizer, constraints, grid_widths(table, columns));

  std::vector<Placed> captions;
  double captions_total = 0;
  for (const Box* caption : table.captions) {
    captions.push_back(lay_out_caption(table, *caption, width));
    captions_total += outer_height(captions.back());
  }
  const TableGeometry geometry(table, columns, width,
                               table_height(table, sizer, constraints, captions_total));
  const auto grid = std::make_shared<const LaidOut>(table_fragments(geometry));

  LaidOut wrapper{fragment_for(box)};
  wrapper.fragment.kind = Fragment::Kind::TableWrapper;
  wrapper.fragment.box.width = geometry.size.width;
  const auto stack_captions = [&](css::CaptionSide side) {
    for (std::size_t i = 0; i < captions.size(); ++i) {
      if (table.captions[i]->style->caption_side == side) stack(wrapper, captions[i]);
    }
  };
  stack_captions(css::CaptionSide::Top);
  if (grid->first_baseline) {
    wrapper.first_baseline = wrapper.size().height + *grid->first_baseline;
    wrapper.last_baseline = wrapper.size().height + *grid->last_baseline;
  }
  stack(wrapper, {{}, grid});
  stack_captions(css::CaptionSide::Bottom);
  wrapper.fragment.box.height = std::max(snap(wrapper.size().height), 0.0);
  return wrapper;
}

IntrinsicWidths table_content_widths(Context& context, const Box& box) {
  const TableModel table(context, box, 0);
  const GridWidths grid = grid_widths(table, measure_columns(table));
  const double min = std::max(grid.content.min_content, captions_min_width(table));
  if (table.has_fixed_layout && percentage_in(table.style().width)) {
    return {min, std::max(min, kMaxTableWidth)};
  }
  const bool has_percentages = grid.for_percentages > grid.content.max_content;
  const double max = has_percentages && percentages_count_in_max_content(box)
                         ? grid.for_percentages
                         : grid.content.max_content;
  return {min, std::max(min, max)};
}

}  // namespace askew::layout
