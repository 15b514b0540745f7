#pragma once

#include "paint/draw_context.h"

namespace askew::paint {

// A fragment's boxes in the coordinates of its plane, with their edges on the pixel grid.
class SnappedBox {
 public:
  SnappedBox(const transforms::Drawing& drawing, double device_scale);

  const layout::Fragment& fragment() const { return fragment_; }
  const css::Style& style() const { return fragment_.style(); }
  const RoundedRect& border_shape() const { return border_shape_; }
  const Edges& border_widths() const { return border_widths_; }
  bool has_collapsed_borders() const;

  RoundedRect shape(css::VisualBox box) const;
  // The same box as it would be if its parts on other lines or in other columns were joined to it.
  RoundedRect unbroken_shape(css::VisualBox box = css::VisualBox::BorderBox) const;
  Edges unbroken_border_widths() const;
  // Clips away what belongs to those other parts.
  void clip_to_own_line(cairo_t* cairo) const;

 private:
  bool is_broken() const { return fragment_.continued() != Edges{}; }

  const layout::Fragment& fragment_;
  Point offset_;
  double device_scale_;
  RoundedRect border_shape_;
  Edges border_widths_;
};

// The width of a line in whole pixels of the grid: rounded down, but not to nothing.
// https://drafts.csswg.org/css-values-4/#snap-a-length-as-a-border-width
double snapped_line_width(double width, double device_scale);

}  // namespace askew::paint
