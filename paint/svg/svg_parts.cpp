#include <algorithm>
#include <cmath>
#include <numeric>

#include "paint/effects/sheet.h"
#include "paint/svg/brushes.h"
#include "paint/work.h"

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

bool is_in_dash(const std::vector<double>& dashes, double distance) {
  std::size_t i = 0;
  for (; i < dashes.size() && distance >= dashes[i]; ++i) distance -= dashes[i];
  return i % 2 == 0;
}

// `scale` is from the units of the shape to those of the pen.
void set_dashes(cairo_t* cairo, const layout::SvgShape& shape, double scale) {
  std::vector<double> dashes = shape.dashes;
  if (dashes.size() % 2 != 0) dashes.insert(dashes.end(), shape.dashes.begin(), shape.dashes.end());
  for (double& length : dashes) length *= scale;
  // Cairo steps through the dashes to reach the offset, so it is kept within one period.
  const double period = std::accumulate(dashes.begin(), dashes.end(), 0.0);
  double offset = std::fmod(shape.dash_offset * scale, period);
  if (!std::isfinite(offset)) return;

  // Cairo puts a join on a dash that only touches a corner, so each is trimmed by far less than a
  // pixel. But where a closed path starts and ends in a dash, the two must touch to be joined.
  constexpr double kTrim = 1.0 / 256;
  if (offset != 0 || !is_in_dash(dashes, std::fmod(shape.path.length() * scale - kTrim, period))) {
    for (std::size_t i = 0; i < dashes.size(); i += 2) {
      const double trimmed = std::min(dashes[i], 2 * kTrim);
      dashes[i] -= trimmed;
      dashes[i + 1] += trimmed;
    }
    offset -= kTrim;
  }
  cairo_set_dash(cairo, dashes.data(), static_cast<int>(dashes.size()),
                 offset < 0 ? offset + period : offset);
}

void stroke(const DrawContext& context, const layout::SvgShape& shape, const css::Style& style) {
  // Cairo's tolerance for dashes is in the pen's units, so those are made small, whatever the
  // size of a user unit.
  constexpr double kPenUnitsPerPixel = 64;
  constexpr double kWidestPen = 1e5 * kPenUnitsPerPixel;  // More overflows Cairo's coordinates.
  cairo_t* const cairo = context.cairo;
  const bool scales = style.vector_effect != css::VectorEffect::NonScalingStroke;
  const bool is_dashed_first = scales && !shape.dashes.empty() && is_cut_down(cairo, shape.path);
  if (is_dashed_first) {
    add_path(cairo, shape.path.dashed(shape.dashes, shape.dash_offset));
  } else {
    add_path(cairo, shape.path);
  }
  if (!scales) stop_scaling(context);
  const Size pixels = axis_scales(current_matrix(cairo));
  const double scale = std::max(pixels.width, pixels.height) * kPenUnitsPerPixel;
  if (!transform(cairo, Matrix::scaling(1 / scale, 1 / scale))) return cairo_new_path(cairo);
  cairo_set_line_width(cairo, std::min(shape.stroke_width * scale, kWidestPen));
  cairo_set_line_cap(cairo, to_cap(style.stroke_linecap));
  cairo_set_line_join(cairo, to_join(style.stroke_linejoin));
  cairo_set_miter_limit(cairo, std::max(style.stroke_miterlimit, 1.0));
  if (!shape.dashes.empty() && !is_dashed_first) set_dashes(cairo, shape, scale);
  cairo_stroke(cairo);
}

void draw_shape(const DrawContext& context, const transforms::SceneNode& node,
                const transforms::Drawing& drawing) {
  cairo_t* const cairo = context.cairo;
  const layout::SvgShape& shape = *drawing.fragment->svg->shape;
  const css::Style& style = drawing.fragment->style();
  const bool fills = drawing.part == Part::SvgFill;
  const layout::SvgBrush& brush = fills ? shape.fill : shape.stroke;
  const double opacity = shape.is_clip ? 1 : fills ? style.fill_opacity : style.stroke_opacity;
  const SvgSource source = make_svg_source(context, brush, opacity, node.children);
  if (!source.pattern) return;
  if (cairo_pattern_get_type(source.pattern.get()) != CAIRO_PATTERN_TYPE_SOLID) {
    charge(context, Work::Shading,
           visible_pixels(cairo, node.bounds.moved(-drawing.offset)).rect());
  }

  const SavedState saved(cairo);  // Lets go of the source before its pixels go.
  cairo_set_source(cairo, source.pattern.get());
  if (style.shape_rendering == css::ShapeRendering::Crispedges ||
      style.shape_rendering == css::ShapeRendering::Optimizespeed) {
    cairo_set_antialias(cairo, CAIRO_ANTIALIAS_NONE);
  }
  if (fills) {
    add_path(cairo, shape.path);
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
