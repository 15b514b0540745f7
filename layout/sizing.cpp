#include "layout/sizing.h"

#include <cmath>

#include "layout/orthogonal.h"

namespace askew::layout {
namespace {

using Keyword = css::Sizing::Kind;

bool is_usable_ratio(std::optional<double> ratio) {
  return ratio && *ratio > 0 && std::isfinite(*ratio);
}

// Whether an `auto` inline size fits the content even when the box is block-level.
bool always_fits_content(const Box& box) {
  return box.is_replaced() || box.kind == Box::Kind::Table || box.is_widget || is_orthogonal(box);
}

bool has_gutter(const css::Style& style) {
  return style.scrollbar_gutter != css::ScrollbarGutter::Auto && is_scroll_container(style) &&
         style.display != css::Display::Inline;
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

LogicalEdges margins_of(const css::Style& style, double containing_inline_size) {
  const auto resolve = [&](const css::LengthOrAuto& margin) {
    return margin ? snap(margin->resolve(containing_inline_size)) : 0;
  };
  return {
      resolve(style.margin(LogicalSide::BlockStart)), resolve(style.margin(LogicalSide::LineRight)),
      resolve(style.margin(LogicalSide::BlockEnd)), resolve(style.margin(LogicalSide::LineLeft))};
}

LogicalEdges borders_of(const css::Style& style) {
  const auto resolve = [&](LogicalSide side) { return snap(style.border_width(side)); };
  return {resolve(LogicalSide::BlockStart), resolve(LogicalSide::LineRight),
          resolve(LogicalSide::BlockEnd), resolve(LogicalSide::LineLeft)};
}

LogicalEdges padding_of(const css::Style& style, double containing_inline_size) {
  const auto resolve = [&](const css::Length& padding) {
    return std::max(snap(padding.resolve(containing_inline_size)), 0.0);
  };
  const LogicalEdges padding{resolve(style.padding(LogicalSide::BlockStart)),
                             resolve(style.padding(LogicalSide::LineRight)),
                             resolve(style.padding(LogicalSide::BlockEnd)),
                             resolve(style.padding(LogicalSide::LineLeft))};
  return has_gutter(style) ? padding + scrollbar_gutter_of(style) : padding;
}

// https://drafts.csswg.org/css-overflow-3/#scrollbar-gutter-property
LogicalEdges scrollbar_gutter_of(const css::Style& style) {
  if (style.scrollbar_gutter == css::ScrollbarGutter::Auto) return {};
  constexpr std::array kWidths{15.0, 10.0, 0.0};  // Chromium's, by ScrollbarWidth.
  const double width = kWidths[static_cast<std::size_t>(style.scrollbar_width)];
  const WritingMode mode = style.own_writing_mode.value_or(style.writing_mode);
  Edges gutter;
  gutter[is_vertical(mode) ? Side::Bottom : is_rtl(style) ? Side::Left : Side::Right] = width;
  if (style.scrollbar_gutter == css::ScrollbarGutter::BothEdges) {
    gutter = is_vertical(mode) ? Edges{width, 0, width, 0} : Edges{0, width, 0, width};
  }
  return to_logical(gutter, style.writing_mode);
}

// https://drafts.csswg.org/css-sizing-4/#intrinsic-size-override
LogicalSize contained_size(const css::Style& style) {
  const Size size{snap(style.contain_intrinsic_width.value_or(0)),
                  snap(style.contain_intrinsic_height.value_or(0))};
  return to_logical(size, style.writing_mode);
}

bool is_scroll_container(const css::Style& style) {
  const auto scrolls = [](css::Overflow overflow) {
    return overflow != css::Overflow::Visible && overflow != css::Overflow::Clip;
  };
  return scrolls(style.overflow_x) || scrolls(style.overflow_y);
}

UnplacedFragment fragment_for(const Box& box) {
  UnplacedFragment fragment;
  fragment.kind = fragment_kind(box);
  fragment.role = box.role;
  fragment.node = box.node;
  fragment.content = box.content();
  fragment.has_legend = box.legend() != nullptr;
  return fragment;
}

Sizer::Sizer(Context& context, const Box& box, const Constraints& constraints)
    : context_(context),
      box_(box),
      style_(*box.style),
      constraints_(constraints),
      margin_(margins_of(style_, constraints.edge_basis())),
      border_(constraints.border ? *constraints.border : borders_of(style_)),
      padding_(padding_of(style_, constraints.edge_basis())) {
  // Table layout works out the edges of a table whose borders collapse.
  if (box.kind == Box::Kind::Table && style_.border_collapse == css::BorderCollapse::Collapse) {
    border_ = padding_ = {};
  }
  // https://drafts.csswg.org/css-sizing-4/#aspect-ratio
  const css::AspectRatio& wanted = style_.aspect_ratio;
  const bool has_own = is_usable_ratio(wanted.ratio) && style_.display != css::Display::TableCell;
  if (is_usable_ratio(box.natural().ratio) && (wanted.prefers_natural || !has_own)) {
    ratio_ = box.natural().ratio;
  } else if (has_own) {
    ratio_ = wanted.ratio;
  }
  if (ratio_ && is_vertical(style_.writing_mode)) ratio_ = 1 / *ratio_;
  if (!has_own || wanted.prefers_natural || style_.box_sizing == css::BoxSizing::ContentBox) {
    outside_ratio_ = {edges().inline_sum(), edges().block_sum()};
  }
}

Sizer Sizer::indefinite(Context& context, const Box& box,
                        std::optional<double> containing_block_size) {
  Sizer sizer(context, box,
              {.containing_block_size = containing_block_size, .shrink_to_fit = true});
  sizer.has_containing_inline_size_ = false;
  return sizer;
}

double Sizer::to_border_box(double size, double edges) const {
  const double own = std::max(snap(size), 0.0);
  return style_.box_sizing == css::BoxSizing::BorderBox ? std::max(own, edges) : own + edges;
}

// A gutter is taken from the content box's specified size.
double Sizer::to_inline_border_box(const css::Length& length) const {
  double size = length.resolve(constraints_.containing_inline_size);
  if (has_gutter(style_) && style_.box_sizing == css::BoxSizing::ContentBox) {
    size -= scrollbar_gutter_of(style_).inline_sum();
  }
  return to_border_box(size, edges().inline_sum());
}

IntrinsicSizes Sizer::content_inline_sizes() const {
  const std::optional<double> block_size = is_orthogonal(box_)
                                               ? orthogonal_block_size(context_, box_, constraints_)
                                               : specified_block_size();
  const IntrinsicSizes inline_sizes = context_.content_inline_sizes(box_, block_size);
  // Measurement leaves out percentage padding, which is known by now.
  const double extra =
      padding_ == LogicalEdges{} ? 0 : padding_.inline_sum() - padding_of(style_, 0).inline_sum();
  return {inline_sizes.min_content + extra, inline_sizes.max_content + extra};
}

std::optional<double> Sizer::stretch_inline_size() const {
  if (!has_containing_inline_size_) return std::nullopt;
  return std::max(constraints_.available_inline_size - margin_.inline_sum(), edges().inline_sum());
}

double Sizer::fit_content_inline_size() const {
  const IntrinsicSizes inline_sizes = content_inline_sizes();
  const double widest = inline_sizes.max_content;
  return std::max(inline_sizes.min_content,
                  std::min(stretch_inline_size().value_or(widest), widest));
}

std::optional<double> Sizer::resolve_inline_size(const css::Sizing& sizing) const {
  switch (sizing.kind) {
    case Keyword::Length:
      if (sizing.length.has_percentage() && !has_containing_inline_size_) return std::nullopt;
      return to_inline_border_box(sizing.length);
    case Keyword::MinContent: return content_inline_sizes().min_content;
    case Keyword::MaxContent: return content_inline_sizes().max_content;
    case Keyword::FitContent:
      return has_containing_inline_size_ ? std::optional(fit_content_inline_size()) : std::nullopt;
    case Keyword::Stretch: return stretch_inline_size();
    default: return std::nullopt;
  }
}

std::optional<double> Sizer::resolve_block_size(const css::Sizing& sizing,
                                                std::optional<double> content_block_size) const {
  const std::optional<double> basis = constraints_.containing_block_size;
  switch (sizing.kind) {
    case Keyword::Length:
      if (sizing.length.has_percentage() && !basis) return std::nullopt;
      return to_border_box(sizing.length.resolve(basis.value_or(0)), edges().block_sum());
    case Keyword::MinContent:
    case Keyword::MaxContent:
    case Keyword::FitContent: return content_block_size;
    case Keyword::Stretch:
      if (!basis) return std::nullopt;
      return std::max(*basis - margin_.block_sum(), edges().block_sum());
    default: return std::nullopt;
  }
}

SizeLimits Sizer::inline_size_limits() const {
  SizeLimits limits{edges().inline_sum()};
  if (style_.min_inline_size().is_length()) {
    limits.min = to_inline_border_box(style_.min_inline_size().length);
  } else if (const auto min = resolve_inline_size(style_.min_inline_size())) {
    limits.min = *min;
  }
  if (const auto max = resolve_inline_size(style_.max_inline_size())) limits.max = *max;
  return limits;
}

SizeLimits Sizer::block_size_limits(std::optional<double> content_block_size) const {
  SizeLimits limits{edges().block_sum()};
  if (constraints_.content_block_size_only) return limits;
  if (const auto min = resolve_block_size(style_.min_block_size(), content_block_size)) {
    limits.min = *min;
  }
  if (const auto max = resolve_block_size(style_.max_block_size(), content_block_size)) {
    limits.max = *max;
  }
  return limits;
}

double Sizer::inline_size_from_ratio(double block_size) const {
  return std::max(
      snap((block_size - outside_ratio_.block_size) * *ratio_) + outside_ratio_.inline_size,
      edges().inline_sum());
}

double Sizer::block_size_from_ratio(double inline_size) const {
  return std::max(
      snap((inline_size - outside_ratio_.inline_size) / *ratio_) + outside_ratio_.block_size,
      edges().block_sum());
}

SizeLimits Sizer::transferred_inline_size_limits() const {
  const SizeLimits block_sizes = block_size_limits();
  return {inline_size_from_ratio(block_sizes.min),
          std::isinf(block_sizes.max) ? block_sizes.max : inline_size_from_ratio(block_sizes.max)};
}

std::optional<double> Sizer::specified_block_size() const {
  if (constraints_.block_size) {
    return constraints_.block_size_is_definite ? constraints_.block_size : std::nullopt;
  }
  if (constraints_.content_block_size_only) return std::nullopt;
  const std::optional<double> block_size = resolve_block_size(style_.block_size());
  return block_size ? std::optional(block_size_limits().clamp(*block_size)) : std::nullopt;
}

double Sizer::automatic_inline_size() const {
  const std::optional<double> block_size =
      constraints_.block_size ? constraints_.block_size : specified_block_size();
  if (ratio_ && block_size) {
    const double inline_size = inline_size_from_ratio(*block_size);
    // https://drafts.csswg.org/css-sizing-4/#aspect-ratio-minimum
    if (box_.is_replaced() || !style_.min_inline_size().is_auto() || is_scroll_container(style_)) {
      return inline_size;
    }
    return std::max(inline_size, context_.content_inline_sizes(box_).min_content);
  }
  const bool has_only_ratio =
      box_.is_replaced() && ratio_ && !box_.natural_inline_size() && !box_.natural_block_size();
  const bool fits = (constraints_.shrink_to_fit || always_fits_content(box_)) && !has_only_ratio;
  const double inline_size =
      fits || !has_containing_inline_size_ ? fit_content_inline_size() : *stretch_inline_size();
  return ratio_ ? transferred_inline_size_limits().clamp(inline_size) : inline_size;
}

double Sizer::used_inline_size() const {
  if (constraints_.inline_size) return *constraints_.inline_size;
  const std::optional<double> specified = resolve_inline_size(style_.inline_size());
  const double inline_size =
      inline_size_limits().clamp(specified ? *specified : automatic_inline_size());
  if (box_.kind != Box::Kind::Table) return inline_size;
  return std::max(inline_size, context_.content_inline_sizes(box_).min_content);
}

std::optional<double> Sizer::definite_block_size() const {
  const std::optional<double> specified = specified_block_size();
  if (specified || constraints_.block_size || !ratio_) return specified;
  return block_size_limits().clamp(block_size_from_ratio(used_inline_size()));
}

std::optional<double> Sizer::definite_content_block_size() const {
  const std::optional<double> block_size = definite_block_size();
  return block_size ? std::optional(std::max(*block_size - edges().block_sum(), 0.0))
                    : std::nullopt;
}

double Sizer::used_block_size(double content_block_size) const {
  if (constraints_.block_size) return *constraints_.block_size;
  const bool is_cell = style_.display == css::Display::TableCell;
  if (style_.contain.size && !is_cell) {
    content_block_size = edges().block_sum() + contained_size(style_).block_size;
  }
  const bool only_content = constraints_.content_block_size_only;
  double automatic = content_block_size;
  if (ratio_) {
    automatic = block_size_from_ratio(used_inline_size());
    const bool fits_content = !box_.is_replaced() && !is_scroll_container(style_) &&
                              (only_content || style_.min_block_size().is_auto());
    if (fits_content) automatic = std::max(automatic, content_block_size);
  }
  const std::optional<double> specified =
      only_content ? std::nullopt : resolve_block_size(style_.block_size(), automatic);
  return snap(block_size_limits(automatic).clamp(specified.value_or(automatic)));
}

LaidOut Sizer::start(double block_size) const {
  LaidOut result;
  result.fragment = fragment_for(box_);
  result.source = &box_;
  result.writing_mode = style_.writing_mode;
  result.box = {0, 0, used_inline_size(), block_size};
  result.border = border_;
  result.padding = padding_;
  result.has_definite_block_size = definite_block_size().has_value();
  return result;
}

}  // namespace askew::layout
