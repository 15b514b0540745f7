#include "paint/text/marker.h"

#include "paint/boxes/ring.h"

namespace askew::paint {
namespace {

RoundedRect ellipse_in(const Rect& rect) {
  const Size radius{rect.width / 2, rect.height / 2};
  return {rect, {radius, radius, radius, radius}};
}

// The corners are given as shares of `rect`.
void fill_triangle(cairo_t* cairo, const Rect& rect, Point a, Point b, Point c) {
  Path unit;
  unit.move_to(a);
  unit.line_to(b);
  unit.line_to(c);
  unit.close();
  add_path(cairo, unit.transformed(Matrix::affine(rect.width, 0, 0, rect.height, rect.x, rect.y)));
  cairo_fill(cairo);
}

}  // namespace

void draw_marker(const DrawContext& context, css::MarkerShape shape, const Rect& rect,
                 const css::Color& color) {
  cairo_t* cairo = context.cairo;
  const SavedState saved(cairo);
  set_color(cairo, color);
  const Rect box = rect.snapped(context.device_scale);
  if (shape == css::MarkerShape::DisclosureClosed) {
    fill_triangle(cairo, rect, {0, 0}, {0.86, 0.5}, {0, 1});
  } else if (shape == css::MarkerShape::DisclosureOpen) {
    fill_triangle(cairo, rect, {0, 0.07}, {0.5, 0.93}, {1, 0.07});
  } else if (shape == css::MarkerShape::Circle) {
    fill_between(cairo, ellipse_in(box.outset(0.5)), ellipse_in(box.outset(-0.5)));
  } else {
    add_path(cairo, shape == css::MarkerShape::Square ? RoundedRect{box} : ellipse_in(box));
    cairo_fill(cairo);
  }
}

}  // namespace askew::paint
