#include "layout/litehtml/block_element.h"

#include "layout/flow/block_rules.h"
#include "layout/flow/list_marker.h"
#include "layout/flow/quirks.h"
#include "layout/litehtml/spacer.h"

namespace askew::layout {

litehtml::margins to_edge_units(const Edges& edges) {
  static constexpr int kMaxEdge = kMaxUnits / 4;
  const auto convert = [](double edge) { return std::clamp(to_units(edge), -kMaxEdge, kMaxEdge); };
  litehtml::margins units;
  units.top = convert(edges.top);
  units.right = convert(edges.right);
  units.bottom = convert(edges.bottom);
  units.left = convert(edges.left);
  return units;
}

int ChildElement::render(int x, int y, int /*max_width*/, bool /*second_pass*/) {
  if (box.is_float()) m_margins = to_edge_units(placed.margin);
  const Size size = placed.laid_out->size();
  m_pos = {x + m_margins.left, y + m_margins.top, to_units(size.width), to_units(size.height)};
  return width();
}

void BlockFormattingContext::settle() {
  margins.settle();
  place_waiting_floats();
}

BlockElement::BlockElement(const litehtml::document::ptr& document, BlockFormattingContext& flow,
                           const BlockElement* parent, const Box& box,
                           const Constraints& constraints)
    : HostedElement(document, litehtml::display_block),
      flow_(flow),
      parent_(parent),
      box_(box),
      sizer_(flow.context, box, constraints),
      result_(sizer_.start()),
      edges_(sizer_.edges()),
      content_width_(std::max(result_.size().width - edges_.horizontal(), 0.0)),
      percentage_height_(percentage_height_inside(flow.context, box, sizer_, constraints)) {
  m_padding = to_edge_units(edges_);
  if (!parent) top_ = -edges_.top;
}

int BlockElement::render(int x, int y, int /*max_width*/, bool second_pass) {
  if (parent_ && edges_.top > 0) {
    flow_.settle();
    flow_.margins.move_start(content_top());
  }
  if (drops_quirky_margins(flow_.context, box_)) flow_.margins.drop_quirky_margins();
  make_children();
  html_tag::render(x, y, to_units(content_width_) + m_padding.width(), second_pass);
  finish();
  return width();
}

void BlockElement::make_children() {
  const Host& host = flow_.context.host();
  if (has_inline_children(box_)) {
    m_children.push_back(host.make<ChildElement>(box_));  // It stands for all the lines.
    return;
  }
  m_children.reserve(box_.children.size());
  for (const Box& child : box_.children) m_children.push_back(host.make<ChildElement>(child));
}

int BlockElement::place_element(const element::ptr& element, int /*max_width*/) {
  const auto child = std::static_pointer_cast<ChildElement>(element);
  if (&child->box == &box_) {
    place_lines();
  } else if (child->box.is_out_of_flow()) {
    note_static_position(*child, next_top());
    if (!top_ && child->box.style->was_inline) flow_.waiting_floats.push_back({this, child});
  } else if (child->box.is_float()) {
    meet_float(child);
  } else if (is_independent(child->box)) {
    place_independent(child);
  } else {
    place_block(*child);
  }
  if (element == m_children.back()) keep_trailing_margins();
  return 0;
}

void BlockElement::place_block(ChildElement& child) {
  const Box& box = child.box;
  const auto block =
      flow_.context.host().make<BlockElement>(flow_, this, box, child_constraints(box));
  Placed& placed = child.placed;
  placed.margin = block->sizer_.margin();
  const double left =
      align_in_room(box, *box_.style, block->result_.size().width, content_width_, placed.margin);
  block->content_left_ = content_left_ + left + block->edges_.left;

  MarginChain& margins = flow_.margins;
  margins.begin_block(block->top_, flow_.clearance_for(box.style->clear));
  margins.add({placed.margin.top, has_quirky_margin(flow_.context, box, Side::Top)});
  html_tag::place_element(block, to_units(content_width_));

  // litehtml has put it right below the last box. Only now is the gap between them known.
  if (block->top_) {
    litehtml::box& stacked = *m_boxes.back();
    stacked.y_shift(to_units(*block->top_ - content_top()) - stacked.top());
  }
  placed.offset = {edges_.left + left, edges_.top + to_pixels(block->top())};
  if (!block->collapses_through_) margins.move_start(content_top() + stack_bottom());
  continue_stack_at(top_ ? margins.start() - content_top() : 0);
  margins.add({placed.margin.bottom, has_quirky_margin(flow_.context, box, Side::Bottom)});

  note_baselines(box, block->result_, placed);
  if (flow_.waiting_floats.empty()) {
    placed.laid_out = std::make_shared<LaidOut>(block->read_out());
  } else {
    child.block = block;
  }
}

// https://www.w3.org/TR/CSS22/visudet.html#abs-non-replaced-width
void BlockElement::note_static_position(ChildElement& child, double y) const {
  Room room{0, content_width_};
  if (child.box.style->was_inline) {
    // It would have begun a line, which floats shorten and text-align moves.
    room = room_at(y, 0);
    room.left = room.right = room.left + empty_line_offset(*box_.style, room.width());
  }
  child.placed.out_of_flow = &child.box;
  child.placed.static_position = static_position_in_flow(
      *child.box.style, *box_.style, {edges_.left + room.left, edges_.top + y, room.width(), 0});
}

// https://drafts.csswg.org/css-align-3/#baseline-export
void BlockElement::note_baselines(const Box& box, const LaidOut& child, const Placed& placed) {
  if (!result_.first_baseline && child.first_baseline) {
    result_.first_baseline = placed.offset.y + *child.first_baseline;
  }
  if (const std::optional<double> last = last_baseline_for_parent(box, child, placed.margin)) {
    result_.last_baseline = placed.offset.y + *last;
  }
}

bool BlockElement::keeps_margins_inside() const {
  return !parent_ || edges_.bottom > 0 || (top_ && flow_.margins.follows_clearance());
}

void BlockElement::keep_trailing_margins() {
  if (!top_ || !keeps_margins_inside()) return;
  continue_stack_at(drops_quirky_margins(flow_.context, box_)
                        ? stack_bottom() + flow_.margins.size_without_quirky_margins()
                        : next_top());
}

// litehtml has found the content's height. Its own rules for the box's height miss max-height,
// box-sizing and nested percentages.
void BlockElement::finish() {
  content_height_ = to_pixels(m_pos.height);
  if (box_.outside_marker) {
    const Room room = top_ ? room_at(0, 0) : Room{0, content_width_};
    const MarkerPlace place = place_outside_marker(
        flow_.context, box_, result_, {.right = content_width_ - room.right, .left = room.left});
    marker_ = place.marker;
    content_shift_ = place.content_shift;
    content_height_ = std::max(content_height_ + content_shift_, place.least_content_height);
    if (!result_.last_baseline) result_.last_baseline = place.baseline - content_shift_;
    *result_.last_baseline += content_shift_;
    result_.first_baseline = place.baseline;
  }
  const double needed = box_.natural.height.value_or(content_height_) + edges_.vertical();
  const double height =
      sizer_.used_height(std::max(needed, quirky_least_height(flow_.context, box_)));
  result_.fragment.box.height = height;
  m_pos.height = to_units(height - edges_.vertical());

  if (!top_ && height == 0) {
    collapses_through_ = true;
    flow_.margins.end_empty_block();
    if (top_) flow_.place_waiting_floats();
    return;
  }
  if (!top_) flow_.settle();
  if (keeps_margins_inside() || height != needed || result_.has_definite_height) {
    flow_.margins.forget_margins();
  }
}

LaidOut BlockElement::read_out() {
  if (marker_) result_.children.push_back(*marker_);
  if (lines_.empty()) result_.children.reserve(result_.children.size() + m_children.size());
  for (const element::ptr& element : m_children) {
    auto& child = static_cast<ChildElement&>(*element);
    if (child.block) child.placed.laid_out = std::make_shared<LaidOut>(child.block->read_out());
    if (&child.box != &box_) result_.children.push_back(std::move(child.placed));
  }
  read_out_lines();
  if (content_shift_ != 0) {
    for (std::size_t i = 1; i < result_.children.size(); ++i) {
      move_down(result_.children[i], content_shift_);
    }
  }
  return std::move(result_);
}

Constraints BlockElement::child_constraints(const Box& child) const {
  return {.containing_width = content_width_,
          .containing_height = percentage_height_,
          .available_width = content_width_,
          .shrink_to_fit = shrinks_to_fit(child, *box_.style)};
}

// A block with no position of its own has no border or padding on top, and starts with its parent.
double BlockElement::content_top() const {
  const BlockElement* block = this;
  while (!block->top_) block = block->parent_;
  return *block->top_ + block->edges_.top;
}

double BlockElement::stack_bottom() const {
  return m_boxes.empty() ? 0 : to_pixels(m_boxes.back()->bottom());
}

double BlockElement::next_top() const { return top_ ? flow_.margins.end() - content_top() : 0; }

// litehtml only ever looks at the last box, so the earlier ones and their elements can go.
void BlockElement::continue_stack_at(double y, double height) {
  m_boxes.clear();
  m_boxes.push_back(std::make_unique<Spacer>(to_units(y), to_units(height)));
}

}  // namespace askew::layout
