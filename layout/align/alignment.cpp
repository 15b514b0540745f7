#include "layout/align/alignment.h"

#include <algorithm>

namespace askew::layout {

using css::Align;

AlignmentAxis::AlignmentAxis(Axis axis, const css::Style& container, Order order)
    : axis_(axis),
      order_(order),
      direction_(container.direction),
      starts_at_right_(axis == Axis::Inline && container.direction == css::Direction::Rtl) {}

LogicalSide AlignmentAxis::start_side() const {
  if (axis_ == Axis::Block) return LogicalSide::BlockStart;
  return starts_at_right_ ? LogicalSide::LineRight : LogicalSide::LineLeft;
}

LogicalSide AlignmentAxis::end_side() const {
  if (axis_ == Axis::Block) return LogicalSide::BlockEnd;
  return starts_at_right_ ? LogicalSide::LineLeft : LogicalSide::LineRight;
}

bool AlignmentAxis::has_auto_margin(const css::Style& item) const {
  return !item.margin(start_side()) || !item.margin(end_side());
}

// https://drafts.csswg.org/css-align-3/#positional-values
double AlignmentAxis::leading_share(Align value, css::Direction subject) const {
  const bool inline_axis = axis_ == Axis::Inline;
  const bool subject_is_opposed = inline_axis && subject != direction_;
  switch (value) {
    case Align::Start:
    case Align::Baseline: return 0;
    case Align::End:
    case Align::LastBaseline: return 1;
    case Align::Center:
    case Align::SpaceAround:
    case Align::SpaceEvenly: return 0.5;
    case Align::Left: return starts_at_right_ ? 1 : 0;
    case Align::Right: return inline_axis && !starts_at_right_ ? 1 : 0;
    case Align::SelfStart: return subject_is_opposed ? 1 : 0;
    case Align::SelfEnd: return subject_is_opposed ? 0 : 1;
    case Align::FlexEnd: return is_reversed() ? 0 : 1;
    default: return is_reversed() ? 1 : 0;
  }
}

// https://drafts.csswg.org/css-align-3/#distribution-values
Distribution AlignmentAxis::distribute(css::Alignment alignment, double free_space,
                                       std::size_t count) const {
  const auto subjects = static_cast<double>(count);
  const Align value = alignment.value;
  if (free_space > 0 && count > 1) {
    if (value == Align::SpaceBetween) return {0, free_space / (subjects - 1)};
    if (value == Align::SpaceAround) return {free_space / subjects / 2, free_space / subjects};
    if (value == Align::SpaceEvenly) {
      return {free_space / (subjects + 1), free_space / (subjects + 1)};
    }
  }
  const bool safe = alignment.safe || value == Align::SpaceAround || value == Align::SpaceEvenly;
  if (safe && free_space < 0) return {};
  return {free_space * leading_share(value, direction_), 0};
}

double AlignmentAxis::align(css::Alignment alignment, const css::Style& item,
                            double free_space) const {
  if (alignment.safe && free_space < 0) return 0;
  return free_space * leading_share(alignment.value, item.direction);
}

double AlignmentAxis::absorb(const css::Style& item, double free_space) const {
  if (free_space <= 0 || item.margin(start_side())) return 0;
  return item.margin(end_side()) ? free_space : free_space / 2;
}

StaticPosition::Edge AlignmentAxis::static_edge(css::Alignment alignment,
                                                const css::Style& child) const {
  const double share = to_physical(leading_share(alignment.value, child.direction), 0, 1);
  if (share == 0) return StaticPosition::Edge::Start;
  return share == 1 ? StaticPosition::Edge::End : StaticPosition::Edge::Center;
}

css::Alignment justify_self(const css::Style& item, const css::Style& container) {
  return item.justify_self.value == Align::Auto ? container.justify_items : item.justify_self;
}

css::Alignment align_self(const css::Style& item, const css::Style& container) {
  return item.align_self.value == Align::Auto ? container.align_items : item.align_self;
}

double baseline_of(const LaidOut& laid_out, Align which) {
  const double block_size = laid_out.size().block_size;
  const auto& baseline =
      which == Align::LastBaseline ? laid_out.last_baseline : laid_out.first_baseline;
  if (!baseline) return block_size;
  // What a scroll container hides cannot be aligned with.
  const css::Overflow overflow = laid_out.fragment.style().overflow_y;
  const bool scrolls = overflow != css::Overflow::Visible && overflow != css::Overflow::Clip;
  return scrolls ? std::clamp(*baseline, 0.0, block_size) : *baseline;
}

void BaselineGroup::add(double above, double below) {
  above_ = std::max(above_.value_or(above), above);
  below_ = std::max(below_.value_or(below), below);
}

std::vector<const Box*> children_in_order(const Box& container) {
  std::vector<const Box*> children;
  children.reserve(container.children.size());
  for (const Box& child : container.children) children.push_back(&child);
  const auto order = [](const Box* box) {
    return box->style->is_out_of_flow() ? 0 : box->style->order;
  };
  std::stable_sort(children.begin(), children.end(),
                   [&](const Box* a, const Box* b) { return order(a) < order(b); });
  return children;
}

}  // namespace askew::layout
