#include <algorithm>
#include <cmath>
#include <numeric>

#include "paint/effects/sheet.h"
#include "paint/svg/brushes.h"

namespace askew::paint {
namespace {

using Part = transforms::Drawing::Part;

cairo_line_cap_t to_cap(css::LineCap cap) {
  switch (cap) {
    case css::LineCap::Round: return CAIRO_LINE_CAP_ROUND;
    case css::LineCap::Square: return CAIRO_LINE_CAP_SQUARE;
    default: return CAIRO_LINE_CAP_BUTT;
  }
}

cairo_line_join_t to_join(css::LineJoin join) {
  switch (join) {
    case css::LineJoin::Round: return CAIRO_LINE_JOIN_ROUND;
    case css::LineJoin::Bevel: return CAIRO_LINE_JOIN_BEVEL;
    default: return CAIRO_LINE_JOIN_MITER;
  }
}

// Makes the pen's space that of the viewport. In perspective there is no such space, and the
// stroke scales as usual.
void stop_scaling(const DrawContext& context) {
  const std::optional<Matrix> from_frame = context.to_frame.flattened().inverse();
  if (!from_frame || !from_frame->is_affine_on_plane()) return;
  const cairo_matrix_t matrix = to_cairo(
      from_frame->flattened() * Matrix::scaling(context.device_scale, context.device_scale));
  cairo_set_matrix(context.cairo, &matrix);
}

// Cairo steps through the dashes to reach the offset, so it is kept within one period. An odd list
// takes two rounds to repeat.
void set_dashes(cairo_t* cairo, const layout::SvgShape& shape) {
  if (shape.dashes.empty()) return;
  const double period = 2 * std::accumulate(shape.dashes.begin(), shape.dashes.end(), 0.0);
  const double offset = std::fmod(shape.dash_offset, period);
  cairo_set_dash(cairo, shape.dashes.data(), static_cast<int>(shape.dashes.size()),
                 offset < 0           ? offset + period
                 : std::isnan(offset) ? 0
                                      : offset);
}

void stroke(const DrawContext& context, const layout::SvgShape& shape, const css::Style& style) {
  // Wider pens, in pixels, overflow Cairo's coordinates.
  constexpr double kWidestPen = 1e5;
  cairo_t* const cairo = context.cairo;
  if (style.vector_effect == css::VectorEffect::NonScalingStroke) stop_scaling(context);
  const Size scales = axis_scales(current_matrix(cairo));
  const double scale = std::max(scales.width, scales.height);
  cairo_set_line_width(cairo, std::min(shape.stroke_width, kWidestPen / scale));
  cairo_set_line_cap(cairo, to_cap(style.stroke_linecap));
  cairo_set_line_join(cairo, to_join(style.stroke_linejoin));
  cairo_set_miter_limit(cairo, std::max(style.stroke_miterlimit, 1.0));
  set_dashes(cairo, shape);
  cairo_stroke(cairo);
}

void draw_shape(const DrawContext& context, const transforms::SceneNode& node,
                const transforms::Drawing& drawing) {
  cairo_t* const cairo = context.cairo;
  const layout::SvgShape& shape = *drawing.fragment->svg->shape;
  const css::Style& style = drawing.fragment->style();
  const bool fills = drawing.part == Part::SvgFill;
  const SvgSource source =
      make_svg_source(context, fills ? shape.fill : shape.stroke,
                      fills ? shape.fill_opacity : shape.stroke_opacity, node.children);
  if (!source.pattern) return;

  const SavedState saved(cairo);  // Lets go of the source before its pixels go.
  cairo_set_source(cairo, source.pattern.get());
  if (style.shape_rendering == css::ShapeRendering::Crispedges ||
      style.shape_rendering == css::ShapeRendering::Optimizespeed) {
    cairo_set_antialias(cairo, CAIRO_ANTIALIAS_NONE);
  }
  add_path(cairo, shape.path);
  if (fills) {
    cairo_set_fill_rule(cairo, to_cairo(shape.rule));
    cairo_fill(cairo);
  } else {
    stroke(context, shape, style);
  }
}

void draw_svg_image(const DrawContext& context, const layout::Fragment& fragment) {
  const layout::SvgImage& image = *fragment.svg->image;
  if (!fragment.box.contains(image.destination)) {
    add_path(context.cairo, fragment.box);
    cairo_clip(context.cairo);
  }
  draw_image(context, *image.image, image.destination, fragment.style().image_rendering);
}

}  // namespace

void draw_svg_part(const DrawContext& context, const transforms::SceneNode& node) {
  const auto& drawing = std::get<transforms::Drawing>(node.what);
  const SavedState saved(context.cairo);
  if (!transform(context.cairo, Matrix::translation(drawing.offset))) return;
  if (drawing.part == Part::SvgImage) {
    draw_svg_image(context, *drawing.fragment);
  } else {
    draw_shape(context, node, drawing);
  }
}

}  // namespace askew::paint
