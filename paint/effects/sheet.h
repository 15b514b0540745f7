#pragma once

#include "paint/compose/offscreen.h"
#include "paint/effects/coverage.h"

// What the leaves need to make pixels of their own and hand them to Cairo.
namespace askew::paint {

// How many pixels long the x and y units of an affine matrix are.
Size axis_scales(const Matrix& affine);

// The pixels of the surface that are within the bounds of the clip, and that `rect`, in user
// space, touches.
PixelArea visible_pixels(cairo_t* cairo, const Rect& rect);

// Whether pixman, which works in 16.16 fixed point, can sample an image that `to_image` maps user
// space to, all over `visible`. Trying anyway would leave Cairo unable to draw anything more.
bool can_sample(cairo_t* cairo, const Matrix& to_image, const Rect& visible);

// A surface over the coverage's own levels, which must outlive it.
Surface surface_over(const Coverage& coverage);

// Paints the current source through `coverage`, which is in the pixels of the surface.
void paint_through(cairo_t* cairo, const Coverage& coverage);
// The same for a coverage that has `scale` pixels to each unit of user space.
void paint_through(cairo_t* cairo, const Coverage& coverage, double scale);

// What `key` stands for, made by `make` if it is not in the cache. Its type needs a bytes().
template <typename Make>
auto cached(const DrawContext& context, std::uint64_t key, const Make& make) {
  using Value = decltype(make());
  struct Entry final : Cacheable {
    explicit Entry(Value made) : value(std::move(made)) {}
    std::size_t bytes() const override { return sizeof(Entry) + value.bytes(); }
    Value value;
  };
  auto entry = cached_value(context, key, [&] { return std::make_shared<Entry>(make()); });
  const Value* value = &static_cast<const Entry&>(*entry).value;
  return std::shared_ptr<const Value>(std::move(entry), value);
}

// A transparent sheet that lies pixel for pixel over the visible part of `bounds`, and has the
// same user space as the surface below.
class Sheet {
 public:
  Sheet(const DrawContext& below, const Rect& bounds);

  const DrawContext& context() { return offscreen_.context(); }
  cairo_t* cairo() { return context().cairo; }
  // Combines the sheet with the surface below.
  void composite(cairo_operator_t op = CAIRO_OPERATOR_OVER);
  void composite_through(Sheet& mask);

 private:
  cairo_t* below_;
  PixelArea area_;
  Offscreen offscreen_;
};

// Makes `bitmap`, laid over `area` of the surface's own pixels, the source.
void set_source_pixels(cairo_t* cairo, const Bitmap& bitmap, const PixelArea& area);

}  // namespace askew::paint
