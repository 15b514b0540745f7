#include "layout/grid/grid_item.h"

#include <algorithm>

#include "layout/align/stretch.h"
#include "layout/grid/intrinsic_tracks.h"
#include "layout/orthogonal.h"

namespace askew::layout {
namespace {

// Form controls are drawn as replaced boxes, but stretch like any other.
bool keeps_natural_size(const Box& box) {
  return box.is_replaced() && !std::holds_alternative<ControlContent>(box.content());
}

// https://drafts.csswg.org/css-grid-2/#min-size-auto
bool allows_content_based_minimum(const std::vector<GridTrack>& tracks, GridSpan span) {
  const auto has_auto_minimum = [](const GridTrack& track) {
    return track.min.kind == TrackFunction::Kind::Auto;
  };
  return std::any_of(tracks.begin() + span.start, tracks.begin() + span.end, has_auto_minimum) &&
         (span.size() == 1 || !spans_flexible_track(tracks, span));
}

Constraints within(double area_inline_size, std::optional<double> area_block_size) {
  return {.containing_inline_size = area_inline_size,
          .containing_block_size = area_block_size,
          .available_inline_size = area_inline_size};
}

}  // namespace

GridItem::GridItem(Context& context, const Box& box, const css::Style& container,
                   const GridGeometry& geometry, GridArea area)
    : context_(&context),
      box_(&box),
      geometry_(&geometry),
      area_(area),
      alignment_{justify_self(*box.style, container), align_self(*box.style, container)} {
  for (const Axis axis : {Axis::Inline, Axis::Block}) {
    if (AlignmentAxis(axis, container).has_auto_margin(style())) {
      alignment_[axis] = {css::Align::Start};
    }
    if (is_subgrid(axis)) alignment_[axis] = {css::Align::Stretch};
  }
}

// https://drafts.csswg.org/css-grid-2/#grid-item-sizing
bool GridItem::may_stretch(Axis axis) const {
  const css::Align value = alignment_[axis].value;
  return preferred_size(style(), axis).is_auto() &&
         (value == css::Align::Stretch ||
          (value == css::Align::Normal && !keeps_natural_size(*box_)));
}

// Under `normal`, an aspect ratio wins over stretching once the inline size is known.
bool GridItem::stretches(Axis axis) const {
  return may_stretch(axis) &&
         (alignment_[axis].value == css::Align::Stretch || !style().aspect_ratio.ratio);
}

// https://drafts.csswg.org/css-grid-2/#row-align
bool GridItem::aligns_by_baseline(const GridAxis& tracks) const {
  if (tracks.alignment().axis() == Axis::Inline) {
    return is_baseline(alignment_.inline_axis.value) && is_orthogonal(*box_) &&
           !depends_on_containing_block(style().inline_size());
  }
  // Otherwise its baseline would depend on the rows' size, and that on its baseline.
  return is_baseline(alignment_.block_axis.value) &&
         !(block_size_depends_on_containing_block(style()) &&
           tracks.has_content_sized_track(area_.block_axis));
}

bool GridItem::inline_size_depends_on_block_size() const {
  if (block_size_depends_on_containing_block(style()) || is_orthogonal(*box_)) return true;
  return may_stretch(Axis::Block) && (box_->natural().ratio || style().aspect_ratio.ratio ||
                                      has_percentage_block_size_content(*context_, *box_));
}

double GridItem::stretched_block_size(const Constraints& constraints) const {
  const Sizer sizer(*context_, *box_, constraints);
  return sizer.block_size_limits().clamp(*constraints.containing_block_size -
                                         sizer.margin().block_sum());
}

// https://drafts.csswg.org/css-grid-2/#minimum-contribution
double GridItem::minimum_contribution(const GridAxis& tracks, double outer_min_content,
                                      const Sizer& sizer, double shim) const {
  const Axis axis = tracks.alignment().axis();
  const css::Sizing& preferred = preferred_size(style(), axis);
  if (!preferred.is_auto() && preferred.kind != css::Sizing::Kind::FitContent &&
      !depends_on_containing_block(preferred)) {
    return outer_min_content;
  }
  const double margins = extent(sizer.margin(), axis) + shim;
  if (!minimum_size(style(), axis).is_auto() || is_scroll_container(style()) ||
      !allows_content_based_minimum(tracks.tracks(), area_[axis])) {
    const SizeLimits limits = axis == Axis::Inline
                                  ? sizer.inline_size_limits()
                                  : sizer.block_size_limits(outer_min_content - margins);
    return limits.min + margins;
  }
  const double largest_area = tracks.fixed_maximum(area_[axis]).value_or(kUnbounded);
  return std::min(outer_min_content, std::max(largest_area, extent(sizer.edges(), axis) + margins));
}

TrackDemand GridItem::column_demand(const GridAxis& columns, std::optional<double> area_block_size,
                                    double shim) const {
  if (!inline_size_depends_on_block_size()) area_block_size.reset();
  const Sizer sizer = Sizer::indefinite(*context_, *box_, area_block_size);
  const IntrinsicSizes inline_sizes =
      area_block_size && may_stretch(Axis::Block) && style().inline_size().is_auto()
          ? stretched_contribution(*context_, *box_,
                                   stretched_block_size(within(0, area_block_size)))
          : context_->contribution(*box_, area_block_size);
  const double least = inline_sizes.min_content + shim;
  return {area_.inline_axis, minimum_contribution(columns, least, sizer, shim), least,
          inline_sizes.max_content + shim};
}

TrackDemand GridItem::row_demand(const GridAxis& rows, double area_inline_size, double shim) const {
  const Sizer sizer(*context_, *box_, within(area_inline_size, std::nullopt));
  if (is_orthogonal(*box_)) {
    const IntrinsicSizes sizes = context_->contribution(unwrapped(*box_), area_inline_size);
    const double least = sizes.min_content + shim;
    return {area_.block_axis, minimum_contribution(rows, least, sizer, shim), least,
            sizes.max_content + shim};
  }
  const double block_size = lay_out(area_inline_size, std::nullopt)->size().block_size +
                            sizer.margin().block_sum() + shim;
  return {area_.block_axis, minimum_contribution(rows, block_size, sizer, shim), block_size,
          block_size};
}

std::shared_ptr<const LaidOut> GridItem::lay_out(double area_inline_size,
                                                 std::optional<double> area_block_size) const {
  Constraints constraints = within(area_inline_size, area_block_size);
  constraints.shrink_to_fit = alignment_.inline_axis.value != css::Align::Normal;
  if (area_block_size && stretches(Axis::Block)) {
    constraints.block_size = stretched_block_size(constraints);
  }
  if (stretches(Axis::Inline)) {
    const Sizer sizer(*context_, *box_, constraints);
    constraints.inline_size =
        sizer.inline_size_limits().clamp(area_inline_size - sizer.margin().inline_sum());
  }
  if (is_subgrid(Axis::Inline) || is_subgrid(Axis::Block)) {
    const LogicalEdges margin = margins_of(style(), area_inline_size);
    constraints.subgrid = subgrid().tracks();
    if (is_subgrid(Axis::Inline)) constraints.inline_size = area_inline_size - margin.inline_sum();
    if (is_subgrid(Axis::Block) && area_block_size) {
      constraints.block_size = *area_block_size - margin.block_sum();
    }
  }
  if (!constraints.block_size || box_->kind != Box::Kind::Flow ||
      has_percentage_block_size_content(*context_, *box_)) {
    return context_->lay_out(*box_, constraints);
  }
  return lay_out_at_block_size(*context_, *box_, constraints,
                               lay_out(area_inline_size, std::nullopt));
}

}  // namespace askew::layout
