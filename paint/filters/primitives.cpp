#include "paint/filters/primitives.h"

#include "geometry/projection.h"
#include "paint/effects/blur.h"
#include "paint/effects/recolor.h"
#include "paint/effects/sheet.h"
#include "paint/filters/area_kernels.h"
#include "paint/filters/color_kernels.h"
#include "paint/filters/lighting.h"
#include "paint/filters/turbulence.h"

namespace askew::paint {
namespace {

namespace primitive = layout::primitive;
using Edge = FilterImage::Edge;

cairo_operator_t porter_duff_operator(primitive::Composite::Operator op) {
  using enum primitive::Composite::Operator;
  switch (op) {
    case In: return CAIRO_OPERATOR_IN;
    case Out: return CAIRO_OPERATOR_OUT;
    case Atop: return CAIRO_OPERATOR_ATOP;
    case Xor: return CAIRO_OPERATOR_XOR;
    case Lighter: return CAIRO_OPERATOR_ADD;
    default: return CAIRO_OPERATOR_OVER;
  }
}

void draw_onto(FilterImage& below, const FilterImage& above, cairo_operator_t op) {
  const Cairo cairo = draw_into(below.bitmap);
  cairo_set_source_surface(cairo.get(), surface_over(above.bitmap).get(), 0, 0);
  cairo_set_operator(cairo.get(), op);
  cairo_paint(cairo.get());
}

// One overload for each operation.
class PrimitiveRunner {
 public:
  PrimitiveRunner(const DrawContext& context, const PlacedNode& placed, const PixelArea& area,
                  const TakeInput& take_input)
      : context_(context),
        placed_(placed),
        node_(placed.node()),
        area_(area),
        take_input_(take_input) {}

  FilterImage operator()(primitive::Copy /*copy*/) const {
    return node_.inputs.empty() ? FilterImage{} : take_input_(0).over(area_);
  }

  FilterImage operator()(primitive::SourceAlpha /*alpha*/) const {
    FilterImage image = take_input_(0).over(area_);
    tint(image.bitmap, {0, 0, 0, 1});
    return image;
  }

  FilterImage operator()(const primitive::Flood& flood) const {
    return {area_, Bitmap(area_.width, area_.height, premultiplied_pixel(flood.color))};
  }

  FilterImage operator()(const primitive::Offset& /*offset*/) const {
    FilterImage image = take_input_(0).over(placed_.neighborhood(area_));
    image.area = area_;
    return image;
  }

  FilterImage operator()(const primitive::Blur& gaussian) const {
    FilterImage image = in_own_space(spreading(take_input_(0), area_));
    blur(image.bitmap, placed_.size(gaussian.deviation), BlurEdge::Transparent);
    return std::move(image).over(area_);
  }

  FilterImage operator()(const primitive::DropShadow& shadow) const {
    FilterImage caster = take_input_(0);
    const PixelArea shaded = placed_.moved_by(area_, -shadow.distance);
    FilterImage image = spreading(caster, shaded);
    blur(image.bitmap, placed_.size(shadow.deviation), BlurEdge::Transparent);
    image = std::move(image).over(shaded);
    tint(image.bitmap, in_own_space(shadow.color));
    draw_onto(image, in_own_space(std::move(caster).over(area_)), CAIRO_OPERATOR_OVER);
    return made(std::move(image));
  }

  FilterImage operator()(const primitive::Blend& blend) const {
    if (node_.inputs.size() < 2) return (*this)(primitive::Copy{});
    FilterImage image = input(0);
    for (std::size_t i = 1; i < node_.inputs.size(); ++i) {
      draw_onto(image, input(i), to_cairo(blend.mode));
    }
    return image;
  }

  FilterImage operator()(const primitive::Composite& composite) const {
    FilterImage image = input(0);
    if (composite.op == primitive::Composite::Operator::Arithmetic) {
      combine_arithmetically(image.bitmap, input(1).bitmap, composite.k);
    } else {
      draw_onto(image, input(1), porter_duff_operator(composite.op));
    }
    return image;
  }

  FilterImage operator()(const primitive::ColorMatrix& matrix) const {
    FilterImage image = input(0);
    apply_color_matrix(image.bitmap, matrix);
    return image;
  }

  FilterImage operator()(const primitive::ComponentTransfer& transfer) const {
    FilterImage image = input(0);
    transfer_components(image.bitmap, transfer);
    return image;
  }

  FilterImage operator()(const primitive::Morphology& morphology) const {
    return apply_morphology(in_own_space(take_input_(0).over(placed_.neighborhood(area_))),
                            morphology.dilates, placed_.x_radius(), placed_.y_radius());
  }

  FilterImage operator()(const primitive::ConvolveMatrix& matrix) const {
    using enum primitive::ConvolveMatrix::EdgeMode;
    FilterImage image = matrix.edge_mode == None
                            ? take_input_(0).over(placed_.neighborhood(area_))
                            : with_edges(matrix.edge_mode == Wrap ? Edge::Wrap : Edge::Duplicate);
    return convolve_matrix(in_own_space(std::move(image)), matrix);
  }

  FilterImage operator()(const primitive::DisplacementMap& map) const {
    const FilterImage moved = take_input_(0);
    return displace(moved, input(1), map, placed_.displacement_scale());
  }

  FilterImage operator()(primitive::Tile /*tile*/) const {
    return take_input_(0).over(placed_.neighborhood(area_)).extended(area_, Edge::Wrap);
  }

  FilterImage operator()(const primitive::Turbulence& noise) const {
    const Matrix to_user =
        Matrix::translation(-node_.origin) * placed_.to_pixels().inverse().value_or(Matrix());
    return made(make_turbulence(noise, area_, to_user, node_.subregion.size()));
  }

  FilterImage operator()(primitive::Lighting light) const {
    if (light.source != primitive::Lighting::Source::Distant) {
      light.position = placed_.point(light.position);
      light.points_at = placed_.point(light.points_at);
    }
    const Size pixels = axis_scales(placed_.to_pixels());
    light.surface_scale *= (pixels.width + pixels.height) / 2;
    light.color = in_own_space(light.color);
    return made(light_surface(with_edges(Edge::Duplicate), light));
  }

  FilterImage operator()(const primitive::Image& image) const {
    Offscreen picture(context_, area_.width, area_.height,
                      Matrix::translation(-area_.x, -area_.y) * placed_.to_pixels());
    const Rect source = Rect::at({}, image.file_size);
    if (image.file && !source.empty()) {
      const Matrix fit = image.aspect.fit(source, node_.tile);
      draw_image(picture.context(), *image.file,
                 image.file->natural.ratio ? project_bounds(fit, source) : node_.tile,
                 image.rendering);
    }
    draw_nodes(picture.context(), node_.picture);
    return {area_, picture.finish()};
  }

  FilterImage operator()(const css::Filter& function) const {
    FilterImage image = in_own_space(spreading(take_input_(0), area_));
    apply_filters(image.bitmap, {&function, 1}, {}, placed_.to_pixels(), BlurEdge::Transparent);
    return std::move(image).over(area_);
  }

 private:
  FilterImage in_own_space(FilterImage image) const {
    return in_color_space(std::move(image), node_.in_linear_rgb);
  }
  css::Color in_own_space(const css::Color& color) const {
    return node_.in_linear_rgb ? in_linear_rgb(color) : color;
  }
  // For pixels that were made in its own colour space, over its area.
  FilterImage made(FilterImage image) const {
    return {area_, std::move(image.bitmap), node_.in_linear_rgb};
  }
  FilterImage input(std::size_t index) const {
    return in_own_space(take_input_(index).over(area_));
  }

  // All of `image` that can spread into `target`, and `target` itself.
  FilterImage spreading(const FilterImage& image, const PixelArea& target) const {
    return image.over(image.area.intersected(placed_.neighborhood(area_)).united(target));
  }

  // The input's edges are those of the subregion.
  FilterImage with_edges(Edge edge) const {
    return take_input_(0)
        .over(placed_.input_area(0, area_).intersected(placed_.subregion()))
        .extended(placed_.neighborhood(area_), edge);
  }

  const DrawContext& context_;
  const PlacedNode& placed_;
  const transforms::FilterNode& node_;
  PixelArea area_;
  const TakeInput& take_input_;
};

}  // namespace

FilterImage run_primitive(const DrawContext& context, const PlacedNode& placed,
                          const PixelArea& area, const TakeInput& take_input) {
  return std::visit(PrimitiveRunner(context, placed, area, take_input), placed.node().operation);
}

FilterImage in_color_space(FilterImage image, bool linear_rgb) {
  if (image.in_linear_rgb == linear_rgb) return image;
  if (linear_rgb) {
    convert_to_linear_rgb(image.bitmap);
  } else {
    convert_to_srgb(image.bitmap);
  }
  image.in_linear_rgb = linear_rgb;
  return image;
}

}  // namespace askew::paint
