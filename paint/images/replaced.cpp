#include "paint/images/replaced.h"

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

}  // namespace

void draw_replaced(const DrawContext& context, const SnappedBox& box,
                   const layout::ImageContent& content) {
  if (!content.image) return;
  const RoundedRect shape = box.shape(css::VisualBox::ContentBox);
  const Rect rect = content.is_frame ? shape.rect
                                     : object_rect(box.style(), content.image->natural, shape.rect)
                                           .snapped(context.device_scale);
  Picture::of(*content.image, rect.size(), box.style().image_rendering)
      .fill(context, Tiling::single(rect), shape);
}

}  // namespace askew::paint
