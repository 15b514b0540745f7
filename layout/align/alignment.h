#pragma once

#include <optional>

#include "layout/align/axis.h"
#include "layout/context.h"

// CSS Box Alignment, for flex and grid containers: https://drafts.csswg.org/css-align-3/
namespace askew::layout {

// How a run of boxes or tracks takes up free space.
struct Distribution {
  double before = 0;
  double between = 0;
};

struct AlignedBaseline {
  double offset = 0;     // From the axis' start side of the border box.
  bool at_start = true;  // Whether its group lies at the start of the line or track, or at the end.
};

// One axis of a container. Offsets along it are from its start: the top, the left or, in
// right-to-left text, the right.
class AlignmentAxis {
 public:
  // Whether `flex-start` is at the axis' start or at its end.
  enum class Order : std::uint8_t { Forward, Reverse };

  AlignmentAxis(Axis axis, const css::Style& container, Order order = Order::Forward);

  Axis axis() const { return axis_; }
  bool is_reversed() const { return order_ == Order::Reverse; }
  LogicalSide start_side() const;
  LogicalSide end_side() const;
  bool has_auto_margin(const css::Style& item) const;

  // justify-content or align-content, for `count` boxes or tracks.
  Distribution distribute(css::Alignment alignment, double free_space, std::size_t count) const;
  // justify-self or align-self: the offset of the item's margin box.
  double align(css::Alignment alignment, const css::Style& item, double free_space) const;
  // The same for an item with an automatic margin, which takes the free space instead.
  double absorb(const css::Style& item, double free_space) const;
  // Where `alignment` puts an out-of-flow child.
  StaticPosition::Edge static_edge(css::Alignment alignment, const css::Style& child) const;

  // The first or last baseline by which `item` aligns along this axis.
  AlignedBaseline baseline(const LaidOut& item, css::Align which) const;

  // The distance from the left or the top, for something `size` long at `offset` within `room`.
  double to_physical(double offset, double size, double room) const {
    return starts_at_right_ ? room - offset - size : offset;
  }

 private:
  // The share of the free space that goes before the subject: 0, a half or 1.
  double leading_share(css::Align value, const css::Style& subject) const;
  Side physical_start() const { return container_->physical(start_side()); }

  Axis axis_;
  Order order_;
  const css::Style* container_;
  bool starts_at_right_;
};

// The item's justify-self (horizontal) or align-self, with `auto` taken from the container.
css::Alignment justify_self(const css::Style& item, const css::Style& container);
css::Alignment align_self(const css::Style& item, const css::Style& container);

inline bool is_baseline(css::Align value) {
  return value == css::Align::Baseline || value == css::Align::LastBaseline;
}
inline bool is_stretch_or_normal(css::Align value) {
  return value == css::Align::Stretch || value == css::Align::Normal;
}

// Whether the lines of a box with this style start at `side`, or its first line lies there.
bool starts_at(const css::Style& style, WritingMode mode, Side side);

// Boxes that share a baseline. Distances are of margin boxes, from that baseline.
class BaselineGroup {
 public:
  void add(double above, double below);

  bool empty() const { return !above_; }
  double above() const { return above_.value_or(0); }
  double below() const { return below_.value_or(0); }
  double size() const { return above() + below(); }

 private:
  std::optional<double> above_;
  std::optional<double> below_;
};

// The children of a flex or grid container, sorted by `order`. One that is out of flow counts as 0.
std::vector<const Box*> children_in_order(const Box& container);

}  // namespace askew::layout
