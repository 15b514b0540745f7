#include "layout/litehtml/block_stack.h"

#include <algorithm>

#include "layout/litehtml/hosted_element.h"
#include "layout/litehtml/spacer.h"

namespace askew::layout {
namespace {

// litehtml adds several margins to one size, and the sum must fit in an int.
int to_margin_units(double margin) {
  return std::clamp(to_units(margin), -kMaxUnits / 4, kMaxUnits / 4);
}

// A child as litehtml sees it: a border box of a size that is already known.
class SizedChild final : public litehtml::element {
 public:
  SizedChild(const litehtml::document::ptr& document, const BlockStack::Float& box)
      : element(document), box_(box) {
    m_margins.top = to_margin_units(box.margin.block_start);
    m_margins.right = to_margin_units(box.margin.line_right);
    m_margins.bottom = to_margin_units(box.margin.block_end);
    m_margins.left = to_margin_units(box.margin.line_left);
  }

  int render(int x, int y, int /*max_width*/, bool /*second_pass*/) override {
    m_pos = {x + m_margins.left, y + m_margins.top, to_units(box_.size.inline_size),
             to_units(box_.size.block_size)};
    return width();
  }
  litehtml::style_display get_display() const override { return litehtml::display_block; }

  litehtml::element_float get_float() const override {
    if (box_.side == css::Float::None) return litehtml::float_none;
    return box_.side == css::Float::Left ? litehtml::float_left : litehtml::float_right;
  }

  litehtml::element_clear get_clear() const override {
    switch (box_.clear) {
      case css::Clear::Left: return litehtml::clear_left;
      case css::Clear::Right: return litehtml::clear_right;
      case css::Clear::Both: return litehtml::clear_both;
      default: return litehtml::clear_none;
    }
  }

 private:
  BlockStack::Float box_;
};

}  // namespace

// litehtml's x is the inline axis, and its y the block axis.
class BlockStack::Element final : public HostedElement {
 public:
  Element(const litehtml::document::ptr& document, Owner& owner, double inline_size,
          bool contains_floats)
      : HostedElement(document, litehtml::display_block),
        owner_(owner),
        inline_size_(inline_size),
        contains_floats_(contains_floats) {}

  double run(std::size_t child_count) {
    // litehtml hands each child to place_element(), which needs only to count them.
    m_children.assign(
        child_count, std::make_shared<SizedChild>(get_document(), Float{.side = css::Float::None}));
    render(0, 0, to_units(inline_size_), false);
    m_children.clear();
    return to_pixels(m_pos.height);
  }

  std::shared_ptr<SizedChild> place(const Float& box) {
    auto child = std::make_shared<SizedChild>(get_document(), box);
    html_tag::place_element(child, to_units(inline_size_));
    return child;
  }

  litehtml::box::vector& stack() { return m_boxes; }

  int place_element(const element::ptr& /*child*/, int /*max_width*/) override {
    owner_.place_child(children_placed_++);
    return 0;
  }

  // litehtml's own list of floats is scanned whole for every question, so the owner keeps them.
  bool is_floats_holder() const override { return contains_floats_; }
  void add_float(const element::ptr& /*element*/, int /*x*/, int /*y*/) override {}
  int get_left_floats_height() const override { return floats_end(css::Clear::Left); }
  int get_right_floats_height() const override { return floats_end(css::Clear::Right); }
  // With a side, litehtml asks how high a float may rise, which the owner has seen to.
  int get_floats_height(litehtml::element_float side) const override {
    return side == litehtml::float_none ? floats_end(css::Clear::Both) : -kMaxUnits;
  }
  int get_line_left(int y) override { return to_units(room_at(y).line_left); }
  int get_line_right(int y, int /*right*/) override { return to_units(room_at(y).line_right); }
  void get_line_left_right(int y, int right, int& line_left, int& line_right) override {
    line_left = get_line_left(y);
    line_right = get_line_right(y, right);
  }

  int find_next_line_top(int top, int width, int /*right*/) override {
    const auto fits = [&](Room room) {
      return room.inline_size() >= to_pixels(width) || room == Room{0, inline_size_};
    };
    double y = to_pixels(top);
    while (!fits(owner_.room_at(y, 0))) {
      const std::optional<double> next = owner_.next_float_edge(y);
      if (!next) break;
      y = *next;
    }
    return to_units(y);
  }

 private:
  Room room_at(int y) const { return owner_.room_at(to_pixels(y), 0); }
  int floats_end(css::Clear sides) const { return to_units(owner_.floats_end(sides)); }

  Owner& owner_;
  double inline_size_;
  bool contains_floats_;
  std::size_t children_placed_ = 0;
};

BlockStack::BlockStack(const Host& host, Owner& owner, double inline_size, bool contains_floats)
    : element_(host.make<Element>(owner, inline_size, contains_floats)) {}

BlockStack::~BlockStack() = default;

double BlockStack::run(std::size_t child_count) { return element_->run(child_count); }

double BlockStack::push_block(double block_size) {
  return to_pixels(element_->place({.size = {0, block_size}, .side = css::Float::None})->top());
}

BlockStack::PlacedFloat BlockStack::place_float(const Float& box, double highest) {
  // litehtml starts a float below the last box, and then takes that box off the stack to redo it.
  element_->stack().push_back(std::make_unique<Spacer>(to_units(highest), 0));
  const std::shared_ptr<SizedChild> child = element_->place(box);
  const litehtml::position& position = child->get_position();
  return {{to_pixels(position.x), to_pixels(position.y)},
          {to_pixels(child->left()), to_pixels(child->top()), to_pixels(child->width()),
           to_pixels(child->height())}};
}

// litehtml only ever looks at the last box, so the earlier ones can go.
void BlockStack::continue_at(double y, double block_size) {
  element_->stack().clear();
  element_->stack().push_back(std::make_unique<Spacer>(to_units(y), to_units(block_size)));
}

double BlockStack::end() const {
  return element_->stack().empty() ? 0 : to_pixels(element_->stack().back()->bottom());
}

}  // namespace askew::layout
