#include "paint/images/replaced.h"

#include "paint/boxes/ring.h"
#include "paint/images/picture.h"

namespace askew::paint {
namespace {

// https://drafts.csswg.org/css-images-3/#the-object-fit
Size fitted_size(css::ObjectFit fit, const dom::NaturalSize& natural, Size area) {
  const Size contained = contained_size(natural, area);
  const Size own = default_object_size(natural, area);
  switch (fit) {
    case css::ObjectFit::Contain: return contained;
    case css::ObjectFit::Cover: return covering_size(natural, area);
    case css::ObjectFit::None: return own;
    case css::ObjectFit::ScaleDown: return own.width < contained.width ? own : contained;
    case css::ObjectFit::Fill: break;
  }
  return area;
}

Rect object_rect(const css::Style& style, const dom::NaturalSize& natural, const Rect& area) {
  const Size size = fitted_size(style.object_fit, natural, area.size());
  const Size spare{area.width - size.width, area.height - size.height};
  return Rect::at(area.origin() + style.object_position.resolve(spare), size);
}

// A small landscape in the corner, and a frame round the room that the image would have taken.
void draw_placeholder(cairo_t* cairo, const Rect& area) {
  constexpr css::Color kFrame{0.75F, 0.75F, 0.75F, 1};
  constexpr css::Color kSky{0.78F, 0.85F, 0.95F, 1};
  constexpr css::Color kHill{0.35F, 0.68F, 0.24F, 1};
  constexpr double kIconSize = 16;
  const SavedState saved(cairo);
  add_path(cairo, area);
  cairo_clip(cairo);
  const bool is_framed = area.width >= kIconSize + 2 && area.height >= kIconSize + 2;
  const Point corner = area.origin() + (is_framed ? Point{3, 2} : Point{1, 0});
  const Rect icon = Rect::at(corner, {kIconSize - 2, kIconSize});
  set_color(cairo, kSky);
  add_path(cairo, icon);
  cairo_fill(cairo);
  Path hill;
  hill.move_to(corner + Point{1, 15});
  hill.quadratic_to(corner + Point{5, 4}, corner + Point{12, 15});
  set_color(cairo, kHill);
  add_path(cairo, hill);
  cairo_fill(cairo);
  set_color(cairo, kFrame);
  fill_between(cairo, {icon}, {icon.outset(-1)});
  if (is_framed) fill_between(cairo, {area}, {area.outset(-1)});
}

}  // namespace

void draw_replaced(const DrawContext& context, const SnappedBox& box,
                   const layout::ImageContent& content) {
  const RoundedRect shape = box.shape(css::VisualBox::ContentBox);
  if (!content.image) {
    if (content.placeholder != layout::ImageContent::Placeholder::None)
      draw_placeholder(context.cairo, shape.rect);
    return;
  }
  const Rect rect = content.is_frame ? shape.rect
                                     : object_rect(box.style(), content.image->natural, shape.rect)
                                           .snapped(context.device_scale);
  Picture::of(*content.image, rect.size(), box.style().image_rendering)
      .fill(context, Tiling::single(rect), shape);
}

}  // namespace askew::paint
