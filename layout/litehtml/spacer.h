#pragma once

#include "layout/litehtml/hosted_element.h"

namespace askew::layout {

// An entry in litehtml's stack of boxes that only takes up room: a collapsed margin, clearance, or
// a line. litehtml puts whatever comes next at its bottom.
class Spacer final : public litehtml::box {
 public:
  Spacer(int top, int height) : box(top, 0, 0), height_(height) {}

  litehtml::box_type get_type() const override { return litehtml::box_block; }
  int height() const override { return height_; }
  int width() const override { return 0; }
  void add_element(const litehtml::element::ptr&) override {}
  bool can_hold(const litehtml::element::ptr&, litehtml::white_space) const override {
    return false;
  }
  void finish(bool) override {}
  bool is_empty() const override { return false; }
  int baseline() const override { return 0; }
  void get_elements(litehtml::elements_vector&) override {}
  int top_margin() const override { return 0; }
  int bottom_margin() const override { return 0; }
  void y_shift(int shift) override { m_box_top += shift; }
  void new_width(int, int, litehtml::elements_vector&) override {}

 private:
  int height_;
};

}  // namespace askew::layout
