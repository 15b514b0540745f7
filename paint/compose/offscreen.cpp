#include "paint/compose/offscreen.h"

#include <cmath>

#include "base/limits.h"
#include "geometry/projection.h"
#include "paint/work.h"

namespace askew::paint {
namespace {

// Glyph positions and thin lines are rounded outwards by up to a pixel.
constexpr double kRoundingMargin = 1;

bool clip_covers(cairo_t* cairo, const Rect& window) {
  const SavedState saved(cairo);
  cairo_identity_matrix(cairo);
  const std::unique_ptr<cairo_rectangle_list_t, decltype(&cairo_rectangle_list_destroy)> list(
      cairo_copy_clip_rectangle_list(cairo), cairo_rectangle_list_destroy);
  // Cairo says the same of a surface with no clip as of a clip that is not whole pixels.
  if (list->status != CAIRO_STATUS_SUCCESS || list->num_rectangles != 1) return false;
  const cairo_rectangle_t& clip = list->rectangles[0];
  return Rect{clip.x, clip.y, clip.width, clip.height}.contains(window);
}

}  // namespace

Rect pixels_of(const DrawContext& context, const Rect& bounds) {
  return project_bounds(current_matrix(context.cairo), bounds)
      .outset(kRoundingMargin)
      .rounded_out();
}

Rect clip_pixels(const DrawContext& context) {
  const SavedState saved(context.cairo);
  cairo_identity_matrix(context.cairo);
  return clip_bounds(context.cairo).rounded_out();
}

Offscreen::Offscreen(const DrawContext& parent, const Rect& area)
    : Offscreen(parent, static_cast<int>(area.width), static_cast<int>(area.height),
                Matrix::translation(-area.origin()) * current_matrix(parent.cairo)) {
  context_.whole = parent.whole.moved(-area.origin());
  context_.to_frame = parent.to_frame * Matrix::translation(area.origin());
}

Offscreen::Offscreen(const DrawContext& parent, int width, int height, const Matrix& to_pixels)
    : context_(parent) {
  context_.group_bytes += sizeof(std::uint32_t) * width * height;
  limits::kTextureBytes.enforce(context_.group_bytes, parent.file);
  charge(parent, Work::Group, {0, 0, static_cast<double>(width), static_cast<double>(height)});
  bitmap_ = Bitmap(width, height);
  cairo_ = draw_into(bitmap_, to_pixels);
  context_.cairo = cairo_.get();
  context_.whole = {0, 0, static_cast<double>(width), static_cast<double>(height)};
  context_.to_frame = Matrix::identity();
  // An explicit clip lets draw_unclipped() see that it is a plain rectangle.
  const cairo_matrix_t user_space = to_cairo(current_matrix(cairo_.get()));
  cairo_identity_matrix(cairo_.get());
  add_path(cairo_.get(), context_.whole);
  cairo_clip(cairo_.get());
  cairo_set_matrix(cairo_.get(), &user_space);
}

Bitmap Offscreen::finish() {
  cairo_.reset();
  return std::move(bitmap_);
}

void composite(const DrawContext& context, const Bitmap& bitmap, Point origin, double opacity,
               cairo_operator_t blending) {
  if (bitmap.pixels.empty()) return;
  const SavedState saved(context.cairo);
  cairo_identity_matrix(context.cairo);
  cairo_set_source_surface(context.cairo, surface_over(bitmap).get(), origin.x, origin.y);
  cairo_set_operator(context.cairo, blending);
  cairo_paint_with_alpha(context.cairo, std::round(opacity * 255) / 255);
}

void draw_unclipped(const DrawContext& context, const Rect& window,
                    const std::function<void(const DrawContext&)>& draw) {
  if (window.empty()) return;
  if (clip_covers(context.cairo, window)) {
    draw(context);
    return;
  }
  Offscreen group(context, window);
  draw(group.context());
  composite(context, group.finish(), window.origin());
}

DirectPixels::DirectPixels(const DrawContext& context) : surface_(cairo_get_target(context.cairo)) {
  cairo_surface_flush(surface_);
}

DirectPixels::~DirectPixels() { cairo_surface_mark_dirty(surface_); }

PixelRows DirectPixels::rows() const {
  return {reinterpret_cast<std::uint32_t*>(cairo_image_surface_get_data(surface_)),
          cairo_image_surface_get_stride(surface_) / 4};
}

}  // namespace askew::paint
