#include "paint/boxes/box_shadows.h"

#include "paint/boxes/ring.h"
#include "paint/effects/blur.h"
#include "paint/effects/blurred_shape.h"
#include "paint/effects/sheet.h"
#include "paint/work.h"

namespace askew::paint {
namespace {

// Chromium blurs a shadow no further than this.
constexpr double kLargestSigma = 128;

double sigma_of(const css::Shadow& shadow) { return std::min(shadow.blur / 2, kLargestSigma); }

// Those that can be seen, from the bottom of the pile.
std::vector<const css::Shadow*> shadows_of(const css::Style& style, Region region) {
  std::vector<const css::Shadow*> shadows;
  for (auto shadow = style.box_shadow.rbegin(); shadow != style.box_shadow.rend(); ++shadow) {
    const bool is_hidden = shadow->offset == Point{} && shadow->blur <= 0 && shadow->spread <= 0;
    if (shadow->inset == (region == Region::Inside) && !is_hidden &&
        !style.resolve(shadow->color).is_transparent()) {
      shadows.push_back(&*shadow);
    }
  }
  return shadows;
}

// Where an outer shadow does not show. Under an opaque background it reaches a little further in,
// or the two soft edges of a curve or a turned side would let the page through between them.
RoundedRect hole_under(const SnappedBox& box, double device_scale) {
  const css::Style& style = box.style();
  const std::size_t bottom_layer =
      (style.background_image.size() - 1) % style.background_clip.size();
  const bool is_opaque = style.resolve(style.background_color).is_opaque() &&
                         style.background_clip[bottom_layer] == css::VisualBox::BorderBox;
  const RoundedRect shape = box.unbroken_shape();
  return is_opaque ? shape.inset(Edges::all(1 / device_scale)) : shape;
}

}  // namespace

void draw_outer_shadows(const DrawContext& context, const SnappedBox& box) {
  const std::vector<const css::Shadow*> shadows = shadows_of(box.style(), Region::Outside);
  if (shadows.empty()) return;
  cairo_t* cairo = context.cairo;
  const SavedState saved(cairo);
  box.clip_to_own_line(cairo);
  const RoundedRect hole = hole_under(box, context.device_scale);
  for (const css::Shadow* shadow : shadows) {
    const RoundedRect shape = box.unbroken_shape().spread(shadow->spread).moved(shadow->offset);
    const double sigma = sigma_of(*shadow);
    const Rect reach = shape.rect.outset(blur_reach(sigma));
    if (shape.rect.empty() || !reach.intersects(clip_bounds(cairo))) continue;
    charge(context, Work::Shading, visible_pixels(cairo, reach).rect());
    const SavedState unclipped(cairo);
    if (reach.intersects(hole.rect)) clip_out(cairo, hole);
    set_color(cairo, box.style().resolve(shadow->color));
    if (sigma > 0) {
      paint_blurred(context, shape, sigma, Region::Inside);
    } else {
      add_path(cairo, shape);
      cairo_fill(cairo);
    }
  }
}

void draw_inset_shadows(const DrawContext& context, const SnappedBox& box) {
  const std::vector<const css::Shadow*> shadows = shadows_of(box.style(), Region::Inside);
  if (shadows.empty()) return;
  cairo_t* cairo = context.cairo;
  const SavedState saved(cairo);
  const RoundedRect padding = box.shape(css::VisualBox::PaddingBox);
  add_path(cairo, padding);
  cairo_clip(cairo);
  for (const css::Shadow* shadow : shadows) {
    charge(context, Work::Shading, visible_pixels(cairo, padding.rect).rect());
    const RoundedRect lit = box.unbroken_shape(css::VisualBox::PaddingBox)
                                .spread(-shadow->spread)
                                .moved(shadow->offset);
    set_color(cairo, box.style().resolve(shadow->color));
    if (shadow->blur > 0) {
      paint_blurred(context, lit, sigma_of(*shadow), Region::Outside);
    } else {
      fill_between(cairo, {padding.rect.outset(1)}, lit);
    }
  }
}

}  // namespace askew::paint
