#pragma once

#include <litehtml/litehtml.h>

#include <memory>

namespace askew::layout {

// litehtml counts in ints. It is given steps of 1/64 px, few enough that it can add some together.
inline constexpr int kMaxUnits = 1 << 29;
int to_units(double pixels);
double to_pixels(int units);

// A static, unfloated box with automatic sizes and no margin, border or padding. Subclasses fill in
// litehtml's typed fields where they need more.
class HostedElement : public litehtml::html_tag {
 public:
  HostedElement(const std::shared_ptr<litehtml::document>& document,
                litehtml::style_display display);

  // litehtml would take percentages of the wrong box here, and forget two borders. This leaves
  // m_margins, m_borders and m_padding as the subclass set them.
  void calc_outlines(int /*parent_width*/) override {}
  void calc_auto_margins(int /*parent_width*/) override {}
};

}  // namespace askew::layout
