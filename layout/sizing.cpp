#include "layout/sizing.h"

#include <cmath>

namespace askew::layout {
namespace {

using Keyword = css::Sizing::Kind;

// A length that is this close to a step has only missed it through rounding.
constexpr double kRoundingError = 1e-4;

double clamp_length(double length) {
  return std::isnan(length) ? 0 : std::clamp(length, -kMaxLength, kMaxLength);
}

bool is_usable_ratio(std::optional<double> ratio) {
  return ratio && *ratio > 0 && std::isfinite(*ratio);
}

// Whether an `auto` width fits the content even when the box is block-level.
bool always_fits_content(const Box& box) {
  return box.is_replaced() || box.kind == Box::Kind::Table || box.is_widget;
}

Fragment::Kind fragment_kind(const Box& box) {
  switch (box.kind) {
    case Box::Kind::Inline: return Fragment::Kind::Inline;
    case Box::Kind::Text:
    case Box::Kind::LineBreak:
    case Box::Kind::Marker: return Fragment::Kind::Text;
    case Box::Kind::Table: return Fragment::Kind::Table;
    case Box::Kind::TableColumnGroup:
    case Box::Kind::TableColumn:
    case Box::Kind::TableRowGroup:
    case Box::Kind::TableRow: return Fragment::Kind::TablePart;
    case Box::Kind::Flow:
      if (box.style->display == css::Display::TableCell) return Fragment::Kind::TableCell;
      return box.wraps_block_in_inline ? Fragment::Kind::BlockInInline : Fragment::Kind::Block;
    default: return Fragment::Kind::Block;
  }
}

}  // namespace

double snap(double length) {
  const double steps = clamp_length(length) * kStepsPerPixel;
  return static_cast<double>(
             static_cast<std::int64_t>(steps + std::copysign(kRoundingError, steps))) /
         kStepsPerPixel;
}

double snap_up(double length) {
  // Line breaking calls this for every word, and std::ceil is slow without SSE4.
  const double steps = clamp_length(length) * kStepsPerPixel - kRoundingError;
  const auto whole = static_cast<std::int64_t>(steps);
  return static_cast<double>(whole + (static_cast<double>(whole) < steps ? 1 : 0)) / kStepsPerPixel;
}

Edges margins_of(const css::Style& style, double containing_width) {
  const auto resolve = [&](const css::LengthOrAuto& margin) {
    return margin ? snap(margin->resolve(containing_width)) : 0;
  };
  return {resolve(style.margin_top), resolve(style.margin_right), resolve(style.margin_bottom),
          resolve(style.margin_left)};
}

Edges borders_of(const css::Style& style) {
  const auto resolve = [&](Side side) { return snap(style.border_width(side)); };
  return {resolve(Side::Top), resolve(Side::Right), resolve(Side::Bottom), resolve(Side::Left)};
}

Edges padding_of(const css::Style& style, double containing_width) {
  const auto resolve = [&](const css::Length& padding) {
    return std::max(snap(padding.resolve(containing_width)), 0.0);
  };
  return {resolve(style.padding_top), resolve(style.padding_right), resolve(style.padding_bottom),
          resolve(style.padding_left)};
}

bool is_scroll_container(const css::Style& style) {
  const auto scrolls = [](css::Overflow overflow) {
    return overflow != css::Overflow::Visible && overflow != css::Overflow::Clip;
  };
  return scrolls(style.overflow_x) || scrolls(style.overflow_y);
}

Fragment fragment_for(const Box& box) {
  Fragment fragment;
  fragment.kind = fragment_kind(box);
  fragment.placement = box.placement;
  fragment.node = box.node;
  fragment.content = box.content;
  return fragment;
}

Sizer::Sizer(Context& context, const Box& box, const Constraints& constraints)
    : context_(context),
      box_(box),
      style_(*box.style),
      constraints_(constraints),
      margin_(margins_of(style_, constraints.containing_width)),
      border_(constraints.border ? *constraints.border : borders_of(style_)),
      padding_(padding_of(style_, constraints.containing_width)) {
  // Table layout works out the edges of a table whose borders collapse.
  if (box.kind == Box::Kind::Table && style_.border_collapse == css::BorderCollapse::Collapse) {
    border_ = padding_ = {};
  }
  // https://drafts.csswg.org/css-sizing-4/#aspect-ratio
  const css::AspectRatio& wanted = style_.aspect_ratio;
  const bool has_own = is_usable_ratio(wanted.ratio) && style_.display != css::Display::TableCell;
  if (is_usable_ratio(box.natural.ratio) && (wanted.prefers_natural || !has_own)) {
    ratio_ = box.natural.ratio;
  } else if (has_own) {
    ratio_ = wanted.ratio;
  }
  if (!has_own || wanted.prefers_natural || style_.box_sizing == css::BoxSizing::ContentBox) {
    outside_ratio_ = {edges().horizontal(), edges().vertical()};
  }
}

Sizer Sizer::indefinite(Context& context, const Box& box, std::optional<double> containing_height) {
  Sizer sizer(context, box, {.containing_height = containing_height, .shrink_to_fit = true});
  sizer.has_containing_width_ = false;
  return sizer;
}

double Sizer::to_border_box(double size, double edges) const {
  const double own = std::max(snap(size), 0.0);
  return style_.box_sizing == css::BoxSizing::BorderBox ? std::max(own, edges) : own + edges;
}

IntrinsicWidths Sizer::content_widths() const {
  const IntrinsicWidths widths = context_.content_widths(box_, specified_height());
  // Measurement leaves out percentage padding, which is known by now.
  const double extra =
      padding_ == Edges{} ? 0 : padding_.horizontal() - padding_of(style_, 0).horizontal();
  return {widths.min_content + extra, widths.max_content + extra};
}

std::optional<double> Sizer::stretch_width() const {
  if (!has_containing_width_) return std::nullopt;
  return std::max(constraints_.available_width - margin_.horizontal(), edges().horizontal());
}

double Sizer::fit_content_width() const {
  const IntrinsicWidths widths = content_widths();
  const double widest = widths.max_content;
  return std::max(widths.min_content, std::min(stretch_width().value_or(widest), widest));
}

std::optional<double> Sizer::resolve_width(const css::Sizing& sizing) const {
  switch (sizing.kind) {
    case Keyword::Length:
      if (sizing.length.has_percentage() && !has_containing_width_) return std::nullopt;
      return to_border_box(sizing.length.resolve(constraints_.containing_width),
                           edges().horizontal());
    case Keyword::MinContent: return content_widths().min_content;
    case Keyword::MaxContent: return content_widths().max_content;
    case Keyword::FitContent:
      return has_containing_width_ ? std::optional(fit_content_width()) : std::nullopt;
    case Keyword::Stretch: return stretch_width();
    default: return std::nullopt;
  }
}

std::optional<double> Sizer::resolve_height(const css::Sizing& sizing,
                                            std::optional<double> content_height) const {
  const std::optional<double> basis = constraints_.containing_height;
  switch (sizing.kind) {
    case Keyword::Length:
      if (sizing.length.has_percentage() && !basis) return std::nullopt;
      return to_border_box(sizing.length.resolve(basis.value_or(0)), edges().vertical());
    case Keyword::MinContent:
    case Keyword::MaxContent:
    case Keyword::FitContent: return content_height;
    case Keyword::Stretch:
      if (!basis) return std::nullopt;
      return std::max(*basis - margin_.vertical(), edges().vertical());
    default: return std::nullopt;
  }
}

SizeLimits Sizer::width_limits() const {
  SizeLimits limits{edges().horizontal()};
  if (style_.min_width.is_length()) {
    limits.min =
        to_border_box(style_.min_width.length.resolve(constraints_.containing_width), limits.min);
  } else if (const auto min = resolve_width(style_.min_width)) {
    limits.min = *min;
  }
  if (const auto max = resolve_width(style_.max_width)) limits.max = *max;
  return limits;
}

SizeLimits Sizer::height_limits(std::optional<double> content_height) const {
  SizeLimits limits{edges().vertical()};
  if (constraints_.content_height_only) return limits;
  if (const auto min = resolve_height(style_.min_height, content_height)) limits.min = *min;
  if (const auto max = resolve_height(style_.max_height, content_height)) limits.max = *max;
  return limits;
}

double Sizer::width_from_ratio(double height) const {
  return std::max(snap((height - outside_ratio_.height) * *ratio_) + outside_ratio_.width,
                  edges().horizontal());
}

double Sizer::height_from_ratio(double width) const {
  return std::max(snap((width - outside_ratio_.width) / *ratio_) + outside_ratio_.height,
                  edges().vertical());
}

SizeLimits Sizer::transferred_width_limits() const {
  const SizeLimits heights = height_limits();
  return {width_from_ratio(heights.min),
          std::isinf(heights.max) ? heights.max : width_from_ratio(heights.max)};
}

std::optional<double> Sizer::specified_height() const {
  if (constraints_.height) {
    return constraints_.height_is_definite ? constraints_.height : std::nullopt;
  }
  if (constraints_.content_height_only) return std::nullopt;
  const std::optional<double> height = resolve_height(style_.height);
  return height ? std::optional(height_limits().clamp(*height)) : std::nullopt;
}

double Sizer::automatic_width() const {
  const std::optional<double> height =
      constraints_.height ? constraints_.height : specified_height();
  if (ratio_ && height) {
    const double width = width_from_ratio(*height);
    // https://drafts.csswg.org/css-sizing-4/#aspect-ratio-minimum
    if (box_.is_replaced() || !style_.min_width.is_auto() || is_scroll_container(style_)) {
      return width;
    }
    return std::max(width, context_.content_widths(box_).min_content);
  }
  const bool has_only_ratio =
      box_.is_replaced() && ratio_ && !box_.natural.width && !box_.natural.height;
  const bool fits = (constraints_.shrink_to_fit || always_fits_content(box_)) && !has_only_ratio;
  const double width = fits || !has_containing_width_ ? fit_content_width() : *stretch_width();
  return ratio_ ? transferred_width_limits().clamp(width) : width;
}

double Sizer::used_width() const {
  if (constraints_.width) return *constraints_.width;
  const std::optional<double> specified = resolve_width(style_.width);
  const double width = width_limits().clamp(specified ? *specified : automatic_width());
  if (box_.kind != Box::Kind::Table) return width;
  return std::max(width, context_.content_widths(box_).min_content);
}

std::optional<double> Sizer::definite_height() const {
  const std::optional<double> specified = specified_height();
  if (specified || constraints_.height || !ratio_) return specified;
  return height_limits().clamp(height_from_ratio(used_width()));
}

std::optional<double> Sizer::definite_content_height() const {
  const std::optional<double> height = definite_height();
  return height ? std::optional(std::max(*height - edges().vertical(), 0.0)) : std::nullopt;
}

double Sizer::used_height(double content_height) const {
  if (constraints_.height) return *constraints_.height;
  const bool is_cell = style_.display == css::Display::TableCell;
  if (style_.contain.size && !is_cell) content_height = edges().vertical();
  const bool only_content = constraints_.content_height_only;
  double automatic = content_height;
  if (ratio_) {
    automatic = height_from_ratio(used_width());
    const bool fits_content = !box_.is_replaced() && !is_scroll_container(style_) &&
                              (only_content || style_.min_height.is_auto());
    if (fits_content) automatic = std::max(automatic, content_height);
  }
  const std::optional<double> specified =
      only_content ? std::nullopt : resolve_height(style_.height, automatic);
  return snap(height_limits(automatic).clamp(specified.value_or(automatic)));
}

LaidOut Sizer::start(double height) const {
  LaidOut result;
  result.fragment = fragment_for(box_);
  result.fragment.box = {0, 0, used_width(), height};
  result.fragment.border = border_;
  result.fragment.padding = padding_;
  result.has_definite_height = definite_height().has_value();
  return result;
}

}  // namespace askew::layout
