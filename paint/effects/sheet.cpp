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
  if (coverage.area().empty()) return;
  const Pattern pattern(cairo_pattern_create_for_surface(surface_over(coverage).get()));
  const cairo_matrix_t to_levels =
      to_cairo(Matrix::affine(scale, 0, 0, scale, -coverage.area().x, -coverage.area().y));
  cairo_pattern_set_matrix(pattern.get(), &to_levels);
  cairo_pattern_set_filter(pattern.get(), CAIRO_FILTER_BILINEAR);
  cairo_mask(cairo, pattern.get());
}

Sheet::Sheet(const DrawContext& below, const Rect& bounds)
    : below_(below.cairo),
      area_(visible_pixels(below_, bounds)),
      bitmap_(std::max(area_.width, 1), std::max(area_.height, 1)),
      owner_(draw_into(bitmap_, Matrix::translation(-area_.x, -area_.y) * current_matrix(below_))),
      context_(below.with(owner_.get())) {
  context_.to_frame = below.to_frame * Matrix::translation(area_.x, area_.y);
  context_.whole = below.whole.moved(-area_.rect().origin());
}

Pattern Sheet::pattern() const {
  Pattern pattern(cairo_pattern_create_for_surface(cairo_get_target(cairo())));
  cairo_matrix_t to_sheet;
  cairo_get_matrix(cairo(), &to_sheet);
  cairo_pattern_set_matrix(pattern.get(), &to_sheet);
  cairo_pattern_set_filter(pattern.get(), CAIRO_FILTER_NEAREST);
  return pattern;
}

void Sheet::composite(cairo_operator_t op) const {
  const SavedState saved(below_);
  set_source_pixels(below_, bitmap_, area_);
  cairo_set_operator(below_, op);
  cairo_paint(below_);
}

void set_source_pixels(cairo_t* cairo, const Bitmap& bitmap, const PixelArea& area) {
  const PixelSpace pixels(cairo);
  cairo_set_source_surface(cairo, surface_over(bitmap).get(), area.x, area.y);
}

}  // namespace askew::paint
