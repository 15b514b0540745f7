#pragma once

#include <algorithm>
#include <limits>
#include <optional>

#include "layout/context.h"

// The sizing rules that all formatting contexts share. Sizes are of the border box unless their
// name says otherwise.
// https://drafts.csswg.org/css-sizing-3/
namespace askew::layout {

inline constexpr double kStepsPerPixel = 64;
inline constexpr double kMaxLength = 1 << 25;  // Chromium's lengths end here too.

// To a whole number of steps within kMaxLength. NaN becomes zero.
double snap(double length);     // Towards zero.
double snap_up(double length);  // For text, which must fit in the width it was measured at.

Edges margins_of(const css::Style& style, double containing_width);  // `auto` is zero.
Edges borders_of(const css::Style& style);
Edges padding_of(const css::Style& style, double containing_width);

bool is_scroll_container(const css::Style& style);
inline bool is_rtl(const css::Style& style) { return style.direction == css::Direction::Rtl; }

// The fragment of `box`, with its kind, node, placement and content, but no geometry.
Fragment fragment_for(const Box& box);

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
  // For intrinsic widths, when the containing block's width is unknown: a percentage of it is
  // `auto` in a size, and zero in a minimum, a margin or a padding.
  static Sizer indefinite(Context& context, const Box& box,
                          std::optional<double> containing_height = std::nullopt);

  const Edges& margin() const { return margin_; }  // `auto` is zero.
  const Edges& border() const { return border_; }
  const Edges& padding() const { return padding_; }
  Edges edges() const { return border_ + padding_; }

  // A value of width, height, one of their limits or flex-basis, after box-sizing. Nothing for
  // `auto`, `none`, `content` and a percentage of an indefinite size; nor for an intrinsic height
  // without `content_height`, which is the border-box height that the content alone needs.
  std::optional<double> resolve_width(const css::Sizing& sizing) const;
  std::optional<double> resolve_height(const css::Sizing& sizing,
                                       std::optional<double> content_height = std::nullopt) const;

  // From the min- and max- properties. An `auto` minimum is the border and padding.
  SizeLimits width_limits() const;
  SizeLimits height_limits(std::optional<double> content_height = std::nullopt) const;

  // The preferred aspect ratio, from `aspect-ratio` or a replaced box's content. The four
  // functions after it need one.
  std::optional<double> ratio() const { return ratio_; }
  double width_from_ratio(double height) const;
  double height_from_ratio(double width) const;
  SizeLimits transferred_width_limits() const;  // height_limits(), through the ratio.

  // Constraints::height if it is definite, or else the `height` property within its limits.
  std::optional<double> specified_height() const;
  // Constraints::width, or else the width that the style and the available room give.
  double used_width() const;
  // The height, if it is known before the content is laid out. Percentages inside refer to the
  // second, which is of the content box.
  std::optional<double> definite_height() const;
  std::optional<double> definite_content_height() const;
  // The final height, given the border-box height that the content needs. Constraints,
  // aspect-ratio, size containment and the limits all count.
  double used_height(double content_height) const;

  // A result with no children yet, of used_width() and `height`, with its border and padding.
  LaidOut start(double height = 0) const;

 private:
  IntrinsicWidths content_widths() const;
  double fit_content_width() const;
  double automatic_width() const;
  std::optional<double> stretch_width() const;
  double to_border_box(double size, double edges) const;

  Context& context_;
  const Box& box_;
  const css::Style& style_;
  Constraints constraints_;
  bool has_containing_width_ = true;
  Edges margin_;
  Edges border_;
  Edges padding_;
  std::optional<double> ratio_;
  Size outside_ratio_;  // The part of the border box that the ratio does not cover.
};

}  // namespace askew::layout
