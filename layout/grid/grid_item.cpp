#include "layout/grid/grid_item.h"

#include <algorithm>

#include "layout/align/stretch.h"
#include "layout/grid/intrinsic_tracks.h"

namespace askew::layout {
namespace {

using Keyword = css::Sizing::Kind;

bool depends_on_area(const css::Sizing& sizing) {
  return sizing.kind == Keyword::Stretch || (sizing.is_length() && sizing.length.has_percentage());
}

bool height_depends_on_area(const css::Style& style) {
  return depends_on_area(style.height) || depends_on_area(style.min_height) ||
         depends_on_area(style.max_height);
}

// Form controls are drawn as replaced boxes, but stretch like any other.
bool keeps_natural_size(const Box& box) {
  return box.is_replaced() && !std::holds_alternative<ControlContent>(box.content);
}

// https://drafts.csswg.org/css-grid-2/#min-size-auto
bool allows_content_based_minimum(const std::vector<GridTrack>& tracks, GridSpan span) {
  const auto has_auto_minimum = [](const GridTrack& track) {
    return track.min.kind == TrackFunction::Kind::Auto;
  };
  return std::any_of(tracks.begin() + span.start, tracks.begin() + span.end, has_auto_minimum) &&
         (span.size() == 1 || !spans_flexible_track(tracks, span));
}

Constraints within(double area_width, std::optional<double> area_height) {
  return {.containing_width = area_width,
          .containing_height = area_height,
          .available_width = area_width};
}

}  // namespace

GridItem::GridItem(Context& context, const Box& box, const css::Style& container, GridArea area)
    : context_(&context),
      box_(&box),
      area_(area),
      alignment_{justify_self(*box.style, container), align_self(*box.style, container)} {
  for (const Axis axis : {Axis::Horizontal, Axis::Vertical}) {
    if (AlignmentAxis(axis, container).has_auto_margin(style())) {
      alignment_[axis] = {css::Align::Start};
    }
  }
}

// https://drafts.csswg.org/css-grid-2/#grid-item-sizing
bool GridItem::may_stretch(Axis axis) const {
  const css::Align value = alignment_[axis].value;
  return preferred_size(style(), axis).is_auto() &&
         (value == css::Align::Stretch ||
          (value == css::Align::Normal && !keeps_natural_size(*box_)));
}

// Under `normal`, an aspect ratio wins over stretching once the width is known.
bool GridItem::stretches(Axis axis) const {
  return may_stretch(axis) &&
         (alignment_[axis].value == css::Align::Stretch || !style().aspect_ratio.ratio);
}

// https://drafts.csswg.org/css-grid-2/#row-align
bool GridItem::aligns_by_baseline(const GridAxis& rows) const {
  // Otherwise its baseline would depend on the rows' size, and that on its baseline.
  return is_baseline(alignment_.vertical.value) &&
         !(height_depends_on_area(style()) && rows.has_content_sized_track(area_.vertical));
}

bool GridItem::width_depends_on_height() const {
  if (height_depends_on_area(style())) return true;
  return may_stretch(Axis::Vertical) && (box_->natural.ratio || style().aspect_ratio.ratio ||
                                         has_percentage_height_content(*context_, *box_));
}

double GridItem::stretched_height(const Constraints& constraints) const {
  const Sizer sizer(*context_, *box_, constraints);
  return sizer.height_limits().clamp(*constraints.containing_height - sizer.margin().vertical());
}

// https://drafts.csswg.org/css-grid-2/#minimum-contribution
double GridItem::minimum_contribution(const GridAxis& tracks, double outer_min_content,
                                      const Sizer& sizer, double shim) const {
  const Axis axis = tracks.alignment().axis();
  const css::Sizing& preferred = preferred_size(style(), axis);
  if (!preferred.is_auto() && preferred.kind != Keyword::FitContent &&
      !depends_on_area(preferred)) {
    return outer_min_content;
  }
  const double margins = extent(sizer.margin(), axis) + shim;
  if (!minimum_size(style(), axis).is_auto() || is_scroll_container(style()) ||
      !allows_content_based_minimum(tracks.tracks(), area_[axis])) {
    const SizeLimits limits = axis == Axis::Horizontal
                                  ? sizer.width_limits()
                                  : sizer.height_limits(outer_min_content - margins);
    return limits.min + margins;
  }
  const double largest_area = tracks.fixed_maximum(area_[axis]).value_or(kUnbounded);
  return std::min(outer_min_content, std::max(largest_area, extent(sizer.edges(), axis) + margins));
}

TrackDemand GridItem::column_demand(const GridAxis& columns,
                                    std::optional<double> area_height) const {
  if (!width_depends_on_height()) area_height.reset();
  const Sizer sizer = Sizer::indefinite(*context_, *box_, area_height);
  const IntrinsicWidths widths =
      area_height && may_stretch(Axis::Vertical) && style().width.is_auto()
          ? stretched_contribution(*context_, *box_, stretched_height(within(0, area_height)))
          : context_->contribution(*box_, area_height);
  return {area_.horizontal, minimum_contribution(columns, widths.min_content, sizer, 0),
          widths.min_content, widths.max_content};
}

TrackDemand GridItem::row_demand(const GridAxis& rows, double area_width, double shim) const {
  const Sizer sizer(*context_, *box_, within(area_width, std::nullopt));
  const double height =
      lay_out(area_width, std::nullopt)->size().height + sizer.margin().vertical() + shim;
  return {area_.vertical, minimum_contribution(rows, height, sizer, shim), height, height};
}

std::shared_ptr<const LaidOut> GridItem::lay_out(double area_width,
                                                 std::optional<double> area_height) const {
  Constraints constraints = within(area_width, area_height);
  constraints.shrink_to_fit = alignment_.horizontal.value != css::Align::Normal;
  if (area_height && stretches(Axis::Vertical)) constraints.height = stretched_height(constraints);
  if (stretches(Axis::Horizontal)) {
    const Sizer sizer(*context_, *box_, constraints);
    constraints.width = sizer.width_limits().clamp(area_width - sizer.margin().horizontal());
  }
  if (!constraints.height || box_->kind != Box::Kind::Flow ||
      has_percentage_height_content(*context_, *box_)) {
    return context_->lay_out(*box_, constraints);
  }
  return lay_out_at_height(*context_, *box_, constraints, lay_out(area_width, std::nullopt));
}

}  // namespace askew::layout
