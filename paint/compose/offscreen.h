#pragma once

#include "paint/compose/kernel.h"
#include "paint/draw_context.h"

// Drawing apart from the target, and going between user space and its pixels.
namespace askew::paint {

// The whole pixels that `bounds`, in user space, can touch.
Rect pixels_of(const DrawContext& context, const Rect& bounds);
// The whole pixels that the clip leaves.
Rect clip_pixels(const DrawContext& context);

// A transparent bitmap to draw into. Throws an Error past the limit on texture memory.
class Offscreen {
 public:
  // Stands for the whole pixels `area` of the parent's surface, and has the same user space.
  Offscreen(const DrawContext& parent, const Rect& area);
  // A picture of its own, with any user space.
  Offscreen(const DrawContext& parent, int width, int height, const Matrix& to_pixels);

  DrawContext& context() { return context_; }
  Bitmap finish();

 private:
  Bitmap bitmap_;
  Cairo cairo_;
  DrawContext context_;
};

// Blends `bitmap` onto the surface, with its top left at the pixel `origin`.
void composite(const DrawContext& context, const Bitmap& bitmap, Point origin, double opacity = 1,
               cairo_operator_t blending = CAIRO_OPERATOR_OVER);

// Calls `draw` with a context whose clip is just `window`, or more, so that pixels within `window`
// may be written directly. Any other clip is applied afterwards.
void draw_unclipped(const DrawContext& context, const Rect& window,
                    const std::function<void(const DrawContext&)>& draw);

// The pixels of the surface. Cairo is told of the change when this ends.
class DirectPixels {
 public:
  explicit DirectPixels(const DrawContext& context);
  ~DirectPixels();
  DirectPixels(const DirectPixels&) = delete;
  DirectPixels& operator=(const DirectPixels&) = delete;

  PixelRows rows() const;

 private:
  cairo_surface_t* surface_;
};

}  // namespace askew::paint
