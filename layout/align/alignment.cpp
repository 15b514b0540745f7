#include "layout/align/alignment.h"

#include <algorithm>

#include "layout/sizing.h"

namespace askew::layout {

using css::Align;

namespace {

// The baseline of a box's own content, from its block-start side.
std::optional<double> content_baseline(const LaidOut& box, Align which) {
  const auto& baseline = which == Align::LastBaseline ? box.last_baseline : box.first_baseline;
  // What a scroll container hides cannot be aligned with.
  if (!baseline || !is_scroll_container(box.fragment.style())) return baseline;
  return std::clamp(*baseline, 0.0, box.size().block_size);
}

// https://drafts.csswg.org/css-align-3/#synthesize-baseline
double synthesized_baseline(const css::Style& container, WritingMode mode, double size) {
  const bool is_upright = container.writing_mode == WritingMode::VerticalRl ||
                          container.writing_mode == WritingMode::VerticalLr;
  if (is_upright && container.text_orientation != css::TextOrientation::Sideways) return size / 2;
  return mode == WritingMode::VerticalLr ? 0 : size;
}

}  // namespace

AlignmentAxis::AlignmentAxis(Axis axis, const css::Style& container, Order order)
    : axis_(axis),
      order_(order),
      container_(&container),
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
double AlignmentAxis::leading_share(Align value, const css::Style& subject) const {
  const bool inline_axis = axis_ == Axis::Inline;
  const bool subject_is_opposed = !starts_at(
      subject, subject.own_writing_mode.value_or(subject.writing_mode), physical_start());
  // Along a block axis that is upright, neither end is left or right.
  const bool starts_right = inline_axis ? starts_at_right_ : physical_start() == Side::Right;
  const bool starts_left = inline_axis ? !starts_at_right_ : physical_start() == Side::Left;
  switch (value) {
    case Align::Start:
    case Align::Baseline: return 0;
    case Align::End:
    case Align::LastBaseline: return 1;
    case Align::Center:
    case Align::SpaceAround:
    case Align::SpaceEvenly: return 0.5;
    case Align::Left: return starts_right ? 1 : 0;
    case Align::Right: return starts_left ? 1 : 0;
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
  return {free_space * leading_share(value, *container_), 0};
}

double AlignmentAxis::align(css::Alignment alignment, const css::Style& item,
                            double free_space) const {
  if (alignment.safe && free_space < 0) return 0;
  return free_space * leading_share(alignment.value, item);
}

double AlignmentAxis::absorb(const css::Style& item, double free_space) const {
  if (free_space <= 0 || item.margin(start_side())) return 0;
  return item.margin(end_side()) ? free_space : free_space / 2;
}

StaticPosition::Edge AlignmentAxis::static_edge(css::Alignment alignment,
                                                const css::Style& child) const {
  const double share = to_physical(leading_share(alignment.value, child), 0, 1);
  if (share == 0) return StaticPosition::Edge::Start;
  return share == 1 ? StaticPosition::Edge::End : StaticPosition::Edge::Center;
}

css::Alignment justify_self(const css::Style& item, const css::Style& container) {
  return item.justify_self.value == Align::Auto ? container.justify_items : item.justify_self;
}

css::Alignment align_self(const css::Style& item, const css::Style& container) {
  return item.align_self.value == Align::Auto ? container.align_items : item.align_self;
}

// https://drafts.csswg.org/css-align-3/#baseline-rules
AlignedBaseline AlignmentAxis::baseline(const LaidOut& item, Align which) const {
  const LaidOut& own = item.turned ? *item.turned : item;
  const bool is_level = physical_start() == Side::Left || physical_start() == Side::Right;
  const bool has_lines_across = is_vertical(own.writing_mode) == is_level;
  // An item whose lines run along the axis borrows a writing mode in which they would not.
  WritingMode mode = own.writing_mode;
  if (!has_lines_across && axis_ == Axis::Block) {
    mode = container_->writing_mode;
  } else if (!has_lines_across) {
    const WritingMode vertical =
        starts_at_right_ ? WritingMode::VerticalRl : WritingMode::VerticalLr;
    mode = is_level ? vertical : WritingMode::HorizontalTb;
  }
  const double size = extent(item.size(), axis_);
  const std::optional<double> real = has_lines_across ? content_baseline(own, which) : std::nullopt;
  const double offset = real.value_or(synthesized_baseline(*container_, mode, size));
  const bool runs_forward = physical_side(LogicalSide::BlockStart, mode) == physical_start();
  return {runs_forward ? offset : size - offset, runs_forward == (which == Align::Baseline)};
}

bool starts_at(const css::Style& style, WritingMode mode, Side side) {
  const LogicalSide inline_start = is_rtl(style) ? LogicalSide::LineRight : LogicalSide::LineLeft;
  return side == physical_side(LogicalSide::BlockStart, mode) ||
         side == physical_side(inline_start, mode);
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
