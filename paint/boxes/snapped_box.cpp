#include "paint/boxes/snapped_box.h"

#include <algorithm>
#include <cmath>

namespace askew::paint {
namespace {

Edges edges_between(const Rect& outer, const Rect& inner) {
  return {inner.y - outer.y, outer.right() - inner.right(), outer.bottom() - inner.bottom(),
          inner.x - outer.x};
}

}  // namespace

SnappedBox::SnappedBox(const transforms::Drawing& drawing, double device_scale)
    : fragment_(*drawing.fragment),
      offset_(drawing.offset),
      device_scale_(device_scale),
      border_shape_(fragment_.border_shape().moved(offset_).snapped(device_scale)) {
  if (has_collapsed_borders()) {
    const Rect inner = fragment_.padding_box().moved(offset_).snapped(device_scale);
    border_widths_ = edges_between(border_shape_.rect, inner);
    return;
  }
  for (const Side side : kSides) {
    border_widths_[side] = snapped_line_width(fragment_.border[side], device_scale);
  }
}

bool SnappedBox::has_collapsed_borders() const {
  return fragment_.table() != nullptr && fragment_.table()->collapsed;
}

RoundedRect SnappedBox::shape(css::VisualBox box) const {
  using enum css::VisualBox;
  if (box == MarginBox) return {fragment_.margin_box().moved(offset_).snapped(device_scale_)};
  if (box != PaddingBox && box != ContentBox && box != FillBox) return border_shape_;
  if (box == PaddingBox || fragment_.padding == Edges{}) return border_shape_.inset(border_widths_);
  const Rect content = fragment_.content_box().moved(offset_).snapped(device_scale_);
  return border_shape_.inset(edges_between(border_shape_.rect, content));
}

RoundedRect SnappedBox::unbroken_shape(css::VisualBox box) const {
  RoundedRect whole = shape(box);
  if (!is_broken()) return whole;
  // The border and padding of an end that is on another line are part of what is continued.
  const auto beyond = [&](Side side, double continued) {
    double inner = 0;
    if (box == css::VisualBox::ContentBox) inner += style().padding(side).resolve(0);
    if (box == css::VisualBox::ContentBox || box == css::VisualBox::PaddingBox) {
      inner += style().border_width(side);
    }
    return continued > 0 ? continued - inner : 0;
  };
  Edges rest = fragment_.continued();
  for (const Side side : kSides) rest[side] = beyond(side, rest[side]);
  whole.rect = whole.rect.outset(rest).snapped(device_scale_);
  return whole;
}

Edges SnappedBox::unbroken_border_widths() const {
  Edges widths = border_widths_;
  if (!is_broken()) return widths;
  for (const Side side : kSides) {
    if (fragment_.continued()[side] <= 0) continue;
    widths[side] = snapped_line_width(style().border_width(side), device_scale_);
  }
  return widths;
}

void SnappedBox::clip_to_own_line(cairo_t* cairo) const {
  if (!is_broken()) return;
  const Rect all = clip_bounds(cairo).outset(1);
  const Rect& own = border_shape_.rect;
  const double left = fragment_.continued_left > 0 ? own.x : all.x;
  const double right = fragment_.continued_right > 0 ? own.right() : all.right();
  const double top = fragment_.continued_top > 0 ? own.y : all.y;
  const double bottom = fragment_.continued_bottom > 0 ? own.bottom() : all.bottom();
  add_path(cairo, all.intersected(Rect::from_sides(left, top, right, bottom)));
  cairo_clip(cairo);
}

double snapped_line_width(double width, double device_scale) {
  // Layout keeps lengths to 1/64 px, which may leave a whole number of pixels a little short.
  constexpr double kLayoutStep = 1.0 / 64;
  if (!(width > 0)) return 0;
  return std::max(1.0, std::floor((width + kLayoutStep) * device_scale)) / device_scale;
}

}  // namespace askew::paint
