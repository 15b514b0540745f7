#include "layout/multicol/multicol.h"

#include <cmath>

#include "base/limits.h"
#include "dom/document.h"
#include "dom/resources.h"
#include "layout/flow/block_rules.h"
#include "layout/flow/list_marker.h"
#include "layout/multicol/column_rows.h"
#include "layout/multicol/positioned_content.h"

namespace askew::layout {
namespace {

constexpr double kMostColumns = limits::kColumns.value;

// https://drafts.csswg.org/css-align-3/#column-row-gap
double gap_between_columns(const css::LengthOrAuto& gap, const css::Style& style, double basis) {
  return snap(gap ? gap->resolve(basis) : style.font_size.px);
}

// https://drafts.csswg.org/css-multicol-1/#pseudo-algorithm
void size_columns(const css::Style& style, double room, ColumnSource& source) {
  source.gap = gap_between_columns(style.column_gap, style, room);
  double count = style.column_count.value_or(style.column_width ? kMostColumns : 1);
  if (style.column_width) {
    const double pitch = std::max(*style.column_width, 1.0) + source.gap;
    count = std::min(count, std::floor((room + source.gap) / pitch));
  }
  count = std::clamp(count, 1.0, kMostColumns);
  source.count = static_cast<std::size_t>(count);
  source.pitch = (room + source.gap) / count;
  source.width = std::max(snap(source.pitch - source.gap), 0.0);
  source.pitch = std::max(source.pitch, source.gap);
}

// https://drafts.csswg.org/css-multicol-2/#ch
void size_rows(const css::Style& style, const Sizer& sizer, ColumnSource& source) {
  const double edges = sizer.edges().block_sum();
  source.most = sizer.used_block_size(kMaxLength) - edges;
  source.least = sizer.used_block_size(edges) - edges;
  if (sizer.definite_block_size()) source.most = source.least;
  if (source.most + edges >= kMaxLength) source.most = kEndless;

  source.row_gap = gap_between_columns(style.row_gap, style, source.least);
  source.wraps = style.column_wrap == css::ColumnWrap::Wrap ||
                 (style.column_wrap == css::ColumnWrap::Auto && style.column_height);
  if (style.column_height) {
    source.row_size = snap(*style.column_height);
  } else if (source.wraps && source.most != kEndless) {
    source.row_size = source.most;
  }
}

template <typename Visit>
void for_each_spanner(const Box& parent, const Visit& visit) {
  for (const Box& child : parent.children) {
    if (child.is_spanner) {
      visit(child);
    } else if (child.role == Fragment::Role::Block && !is_independent(child)) {
      for_each_spanner(child, visit);
    }
  }
}

// With its offset across the container, but not yet down it.
Placed lay_out_spanner(Context& context, const Box& spanner, const css::Style& container,
                       const Sizer& sizer, Constraints constraints) {
  const double room = constraints.containing_inline_size;
  constraints.available_inline_size = room;
  constraints.shrink_to_fit = shrinks_to_fit(spanner, container);
  Placed placed{{}, context.lay_out(spanner, constraints), margins_of(*spanner.style, room)};
  placed.offset.inline_offset =
      sizer.edges().line_left +
      align_in_room(spanner, container, placed.laid_out->size().inline_size, room, placed.margin);
  return placed;
}

void warn_of_cloned_edges(const LayoutInput& input, const LaidOut& piece) {
  const css::Style& style = piece.fragment.style();
  if (piece.fragment.continued_top > 0 &&
      style.box_decoration_break == css::BoxDecorationBreak::Clone) {
    input.resources.warnings().add(
        input.document.location_of(*piece.fragment.node->element),
        "'box-decoration-break: clone' on a block that is cut across columns is not supported",
        WarningKind::Unsupported);
  }
  for (const Placed& child : piece.children) {
    if (child.laid_out && child.laid_out->fragment.continued_top > 0) {
      warn_of_cloned_edges(input, *child.laid_out);
    }
  }
}

}  // namespace

LaidOut lay_out_multicol(Context& context, const Box& box, const Constraints& constraints) {
  const css::Style& style = *box.style;
  const Sizer sizer(context, box, constraints);
  LaidOut container = sizer.start();
  const double room = container.content_box().inline_size;
  const std::optional<double> block_size = sizer.definite_content_block_size();

  const auto source = std::make_shared<ColumnSource>();
  size_columns(style, room, *source);
  size_rows(style, sizer, *source);
  const Box& flow = box.children.front();
  source->flow = with_positioned_content(
      context,
      context.lay_out(flow, {.containing_block_size = block_size, .inline_size = source->width}));
  for_each_spanner(flow, [&](const Box& spanner) {
    source->spanners[&spanner] =
        lay_out_spanner(context, spanner, style, sizer, {room, block_size});
  });
  container.columns = source;

  BreakPlans plans(context);
  ColumnRows rows(plans, container, nullptr, std::nullopt);
  const double needed = rows.natural_block_size();
  source->tallest_unbreakable = rows.tallest_unbreakable();
  LaidOut result = rows.take_result(sizer.used_block_size(needed));
  result.natural_block_size = needed;
  result.columns = source;
  warn_of_cloned_edges(context.input(), result);
  if (box.outside_marker()) {
    result.children.insert(result.children.begin(),
                           place_outside_marker(context, box, result, {}).marker);
    ++result.attached_children;
  }
  return result;
}

// These are Chromium's rules, since no spec gives any.
IntrinsicSizes multicol_content_inline_sizes(Context& context, const Box& box,
                                             std::optional<double> block_size) {
  const css::Style& style = *box.style;
  IntrinsicSizes sizes = context.content_inline_sizes(box.children.front(), block_size);
  const double count = std::min<double>(style.column_count.value_or(1), kMostColumns);
  const double gaps = gap_between_columns(style.column_gap, style, 0) * (count - 1);
  if (style.column_width) {
    sizes = {std::min(sizes.min_content, *style.column_width),
             std::max(sizes.max_content, *style.column_width)};
  } else {
    sizes.min_content = sizes.min_content * count + gaps;
  }
  sizes.max_content = sizes.max_content * count + gaps;

  const auto make_room_for = [&](const Box& child) {
    const IntrinsicSizes wanted = context.contribution(child, block_size);
    sizes = {std::max(sizes.min_content, wanted.min_content),
             std::max(sizes.max_content, wanted.max_content)};
  };
  for_each_spanner(box.children.front(), make_room_for);
  if (box.legend()) make_room_for(*box.legend());
  return sizes;
}

}  // namespace askew::layout
