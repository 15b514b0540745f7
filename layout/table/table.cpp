// The table wrapper: the table's own size, and its captions.
// https://drafts.csswg.org/css-tables-3/#table-layout-algorithm
#include "layout/table/table.h"

#include <algorithm>

#include "layout/align/alignment.h"
#include "layout/sizing.h"
#include "layout/table/table_fragments.h"

namespace askew::layout {
namespace {

double captions_min_inline_size(const TableModel& table) {
  double inline_size = 0;
  for (const Box* caption : table.captions) {
    inline_size =
        std::max(inline_size, table.context.contribution(*caption, std::nullopt).min_content);
  }
  return inline_size;
}

// Percentage columns can ask for an all but endless inline size. Browsers keep that from the boxes
// whose sizes would be wrecked by it.
bool percentages_count_in_max_content(const Box& table) {
  if (table.style->inline_size().kind == css::Sizing::Kind::MaxContent) return false;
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
LogicalSize collapsed_edges_change(const TableModel& table, const Sizer& sizer) {
  if (table.style().box_sizing == css::BoxSizing::BorderBox) return {};
  return {table.edges().inline_sum() - sizer.edges().inline_sum(),
          table.edges().block_sum() - sizer.edges().block_sum()};
}

double table_inline_size(const TableModel& table, const Sizer& sizer,
                         const Constraints& constraints, const GridInlineSizes& grid) {
  double inline_size = sizer.used_inline_size();
  const bool sizes_itself = table.box.role != Fragment::Role::Item;
  if (sizes_itself && table.style().inline_size().is_length()) {
    inline_size =
        sizer.inline_size_limits().clamp(*sizer.resolve_inline_size(table.style().inline_size())) +
        collapsed_edges_change(table, sizer).inline_size;
  } else if (sizes_itself && table.style().inline_size().is_auto() &&
             grid.for_percentages > grid.content.max_content &&
             !percentages_count_in_max_content(table.box)) {
    const double room = constraints.containing_inline_size - sizer.margin().inline_sum();
    inline_size = std::max(inline_size,
                           sizer.inline_size_limits().clamp(std::min(room, grid.for_percentages)));
  }
  return std::max({inline_size, grid.content.min_content, captions_min_inline_size(table)});
}

// The block size that the table's own box is asked to have, which is only a minimum.
double table_block_size(const TableModel& table, const Sizer& sizer, const Constraints& constraints,
                        double captions) {
  if (constraints.block_size) return *constraints.block_size - captions;
  if (const auto block_size = sizer.definite_block_size()) {
    return *block_size + collapsed_edges_change(table, sizer).block_size;
  }
  return table.style().min_block_size().is_length()
             ? sizer.block_size_limits().min + collapsed_edges_change(table, sizer).block_size
             : 0;
}

// With its offset across the wrapper, but not yet down it.
Placed lay_out_caption(const TableModel& table, const Box& caption, double inline_size) {
  Placed placed{{},
                table.context.lay_out(caption, {.containing_inline_size = inline_size,
                                                .available_inline_size = inline_size}),
                margins_of(*caption.style, inline_size)};
  const AlignmentAxis axis(Axis::Inline, table.style());
  const double caption_inline_size = placed.laid_out->size().inline_size;
  const double free_space = inline_size - caption_inline_size - placed.margin.inline_sum();
  const double offset =
      snap(axis.absorb(*caption.style, free_space)) + placed.margin[axis.start_side()];
  placed.offset.inline_offset = axis.to_physical(offset, caption_inline_size, inline_size);
  return placed;
}

double outer_block_size(const Placed& placed) {
  return placed.laid_out->size().block_size + placed.margin.block_sum();
}

void stack(LaidOut& wrapper, Placed child) {
  child.offset.block_offset = wrapper.box.block_size + child.margin.block_start;
  wrapper.box.block_size += outer_block_size(child);
  wrapper.children.push_back(std::move(child));
}

}  // namespace

double captions_block_size(const LaidOut& wrapper) {
  double block_size = 0;
  for (const Placed& child : wrapper.children) {
    if (child.laid_out->fragment.kind != Fragment::Kind::Table) {
      block_size += outer_block_size(child);
    }
  }
  return block_size;
}

LaidOut lay_out_table(Context& context, const Box& box, const Constraints& constraints) {
  const Sizer sizer(context, box, constraints);
  const TableModel table(context, box, constraints.edge_basis());
  const std::vector<ColumnMeasure> columns = measure_columns(table);
  const double inline_size =
      table_inline_size(table, sizer, constraints, grid_inline_sizes(table, columns));

  std::vector<Placed> captions;
  double captions_total = 0;
  for (const Box* caption : table.captions) {
    captions.push_back(lay_out_caption(table, *caption, inline_size));
    captions_total += outer_block_size(captions.back());
  }
  const TableGeometry geometry(table, columns, inline_size,
                               table_block_size(table, sizer, constraints, captions_total));
  const auto grid = std::make_shared<const LaidOut>(table_fragments(geometry));

  LaidOut wrapper{fragment_for(box), box.style->writing_mode};
  wrapper.source = &box;
  wrapper.fragment.kind = Fragment::Kind::TableWrapper;
  wrapper.box.inline_size = geometry.size.inline_size;
  const auto stack_captions = [&](css::CaptionSide side) {
    for (std::size_t i = 0; i < captions.size(); ++i) {
      if (table.captions[i]->style->caption_side == side) stack(wrapper, captions[i]);
    }
  };
  stack_captions(css::CaptionSide::Top);
  if (grid->first_baseline) {
    wrapper.first_baseline = wrapper.size().block_size + *grid->first_baseline;
    wrapper.last_baseline = wrapper.size().block_size + *grid->last_baseline;
  }
  stack(wrapper, {{}, grid});
  stack_captions(css::CaptionSide::Bottom);
  wrapper.box.block_size = std::max(snap(wrapper.size().block_size), 0.0);
  return wrapper;
}

IntrinsicSizes table_content_inline_sizes(Context& context, const Box& box) {
  const TableModel table(context, box, 0);
  const GridInlineSizes grid = grid_inline_sizes(table, measure_columns(table));
  const double min = std::max(grid.content.min_content, captions_min_inline_size(table));
  if (table.has_fixed_layout && percentage_in(table.style().inline_size())) {
    return {min, std::max(min, kMaxTableInlineSize)};
  }
  const bool has_percentages = grid.for_percentages > grid.content.max_content;
  const double max = has_percentages && percentages_count_in_max_content(box)
                         ? grid.for_percentages
                         : grid.content.max_content;
  return {min, std::max(min, max)};
}

}  // namespace askew::layout
