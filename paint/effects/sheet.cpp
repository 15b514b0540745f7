#include "paint/effects/sheet.h"

#include "geometry/projection.h"

namespace askew::paint {
namespace {

// Makes user space the surface's pixels until the end of a scope. It costs less than SavedState,
// and keeps a source that is set meanwhile.
class PixelSpace {
 public:
  explicit PixelSpace(cairo_t* cairo) : cairo_(cairo) {
    cairo_get_matrix(cairo_, &user_space_);
    cairo_identity_matrix(cairo_);
  }
  ~PixelSpace() { cairo_set_matrix(cairo_, &user_space_); }
  PixelSpace(const PixelSpace&) = delete;
  PixelSpace& operator=(const PixelSpace&) = delete;

 private:
  cairo_t* cairo_;
  cairo_matrix_t user_space_{};
};

}  // namespace

Size axis_scales(const Matrix& affine) {
  return {std::hypot(affine.at(0, 0), affine.at(1, 0)),
          std::hypot(affine.at(0, 1), affine.at(1, 1))};
}

PixelArea visible_pixels(cairo_t* cairo, const Rect& rect) {
  if (rect.empty()) return {};
  const Rect mapped = project_bounds(current_matrix(cairo), rect);
  const PixelSpace pixels(cairo);
  return PixelArea::covering(mapped.intersected(clip_bounds(cairo)));
}

bool can_sample(cairo_t* cairo, const Matrix& to_image, const Rect& visible) {
  const Rect range = Rect{}.outset(30'000);
  const std::optional<Matrix> from_pixels = current_matrix(cairo).inverse();
  if (!from_pixels || !std::isnormal(to_image.determinant())) return false;
  const Size steps = axis_scales(to_image * *from_pixels);
  return range.contains(Rect::at({}, steps)) && range.contains(project_bounds(to_image, visible));
}

Surface surface_over(const Coverage& coverage) {
  const PixelArea& area = coverage.area();
  return Surface(cairo_image_surface_create_for_data(
      const_cast<std::uint8_t*>(coverage.at(area.x, area.y)), CAIRO_FORMAT_A8, area.width,
      area.height, coverage.stride()));
}

void paint_through(cairo_t* cairo, const Coverage& coverage) {
  if (coverage.area().empty()) return;
  const PixelSpace pixels(cairo);
  cairo_mask_surface(cairo, surface_over(coverage).get(), coverage.area().x, coverage.area().y);
}

void paint_through(cairo_t* cairo, const Coverage& coverage, double scale) {
  const Rect area = coverage.area().rect();
  const Matrix to_levels = Matrix::affine(scale, 0, 0, scale, -area.x, -area.y);
  if (area.empty() || !can_sample(cairo, to_levels, area.scaled(1 / scale))) return;
  const Pattern pattern(cairo_pattern_create_for_surface(surface_over(coverage).get()));
  const cairo_matrix_t matrix = to_cairo(to_levels);
  cairo_pattern_set_matrix(pattern.get(), &matrix);
  cairo_pattern_set_filter(pattern.get(), CAIRO_FILTER_BILINEAR);
  cairo_mask(cairo, pattern.get());
}

Sheet::Sheet(const DrawContext& below, const Rect& bounds)
    : below_(below.cairo), area_(visible_pixels(below_, bounds)), offscreen_(below, area_.rect()) {}

void Sheet::composite(cairo_operator_t op) {
  const SavedState saved(below_);
  cairo_identity_matrix(below_);
  cairo_set_source_surface(below_, cairo_get_target(cairo()), area_.x, area_.y);
  cairo_set_operator(below_, op);
  cairo_paint(below_);
}

void Sheet::composite_through(Sheet& mask) {
  const SavedState saved(below_);
  cairo_identity_matrix(below_);
  cairo_set_source_surface(below_, cairo_get_target(cairo()), area_.x, area_.y);
  cairo_mask_surface(below_, cairo_get_target(mask.cairo()), mask.area_.x, mask.area_.y);
}

void set_source_pixels(cairo_t* cairo, const Bitmap& bitmap, const PixelArea& area) {
  const PixelSpace pixels(cairo);
  cairo_set_source_surface(cairo, surface_over(bitmap).get(), area.x, area.y);
}

}  // namespace askew::paint
