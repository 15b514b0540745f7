#pragma once

#include <algorithm>
#include <limits>
#include <optional>

#include "layout/context.h"
#include "layout/snap.h"

// The sizing rules that all formatting contexts share. Sizes are of the border box unless their
// name says otherwise.
// https://drafts.csswg.org/css-sizing-3/
namespace askew::layout {

LogicalEdges margins_of(const css::Style& style, double containing_inline_size);  // `auto` is zero.
LogicalEdges borders_of(const css::Style& style);
LogicalEdges padding_of(const css::Style& style, double containing_inline_size);

// The room that `scrollbar-gutter` keeps free if the box scrolls. padding_of() includes it.
LogicalEdges scrollbar_gutter_of(const css::Style& style);
// The size of the content of a box with size containment.
LogicalSize contained_size(const css::Style& style);

bool is_scroll_container(const css::Style& style);
inline bool is_rtl(const css::Style& style) { return style.direction == css::Direction::Rtl; }

UnplacedFragment fragment_for(const Box& box);

struct SizeLimits {
  double min = 0;
  double max = std::numeric_limits<double>::infinity();

  double clamp(double size) const { return std::max(min, std::min(size, max)); }  // `min` wins.
};

// Answers questions about the size of one box under some constraints. It is cheap to make, and
// measures the content only for an answer that depends on it.
class Sizer {
 public:
  Sizer(Context& context, const Box& box, const Constraints& constraints);
  // For intrinsic inline sizes, when the containing block's inline size is unknown: a percentage of
  // it is `auto` in a size, and zero in a minimum, a margin or a padding.
  static Sizer indefinite(Context& context, const Box& box,
                          std::optional<double> containing_block_size = std::nullopt);

  const LogicalEdges& margin() const { return margin_; }  // `auto` is zero.
  const LogicalEdges& border() const { return border_; }
  const LogicalEdges& padding() const { return padding_; }
  LogicalEdges edges() const { return border_ + padding_; }

  // A value of inline size, block size, one of their limits or flex-basis, after box-sizing.
  // Nothing for `auto`, `none`, `content` and a percentage of an indefinite size; nor for an
  // intrinsic block size without `content_block_size`, which is the border-box block size that the
  // content alone needs.
  std::optional<double> resolve_inline_size(const css::Sizing& sizing) const;
  std::optional<double> resolve_block_size(
      const css::Sizing& sizing, std::optional<double> content_block_size = std::nullopt) const;

  // From the min- and max- properties. An `auto` minimum is the border and padding.
  SizeLimits inline_size_limits() const;
  SizeLimits block_size_limits(std::optional<double> content_block_size = std::nullopt) const;

  // The preferred aspect ratio, from `aspect-ratio` or a replaced box's content. The four
  // functions after it need one.
  std::optional<double> ratio() const { return ratio_; }
  double inline_size_from_ratio(double block_size) const;
  double block_size_from_ratio(double inline_size) const;
  SizeLimits transferred_inline_size_limits() const;  // block_size_limits(), through the ratio.

  // Constraints::block_size if it is definite, or else the `block_size` property within its limits.
  std::optional<double> specified_block_size() const;
  // Constraints::inline_size, or else the inline size that the style and the available room give.
  double used_inline_size() const;
  // The block size, if it is known before the content is laid out. Percentages inside refer to the
  // second, which is of the content box.
  std::optional<double> definite_block_size() const;
  std::optional<double> definite_content_block_size() const;
  // The final block size, given the border-box block size that the content needs. Constraints,
  // aspect-ratio, size containment and the limits all count.
  double used_block_size(double content_block_size) const;

  // A result with no children yet, of used_inline_size() and `block_size`, with its border and
  // padding.
  LaidOut start(double block_size = 0) const;

 private:
  IntrinsicSizes content_inline_sizes() const;
  double fit_content_inline_size() const;
  double automatic_inline_size() const;
  std::optional<double> stretch_inline_size() const;
  double to_border_box(double size, double edges) const;
  double to_inline_border_box(const css::Length& length) const;

  Context& context_;
  const Box& box_;
  const css::Style& style_;
  Constraints constraints_;
  bool has_containing_inline_size_ = true;
  LogicalEdges margin_;
  LogicalEdges border_;
  LogicalEdges padding_;
  std::optional<double> ratio_;
  LogicalSize outside_ratio_;  // The part of the border box that the ratio does not cover.
};

}  // namespace askew::layout
