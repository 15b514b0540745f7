#include "paint/images/replaced.h"

#include "css/values/named_colors.h"
#include "layout/replaced/image_properties.h"
#include "paint/images/picture.h"
#include "paint/images/placeholder.h"
#include "paint/painter.h"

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

// A frame lets the page show through only if the two have the same colour scheme.
// https://drafts.csswg.org/css-color-adjust-1/#color-scheme-effect
void draw_frame_canvas(const DrawContext& context, const dom::Image& page, const css::Style& style,
                       const RoundedRect& shape) {
  if (!context.embedded || shape.rect.empty()) return;
  const transforms::Scene* scene =
      context.embedded->scene_of(page, shape.rect.scaled(1 / style.effective_zoom).size());
  if (!scene || scene->placements.empty()) return;
  const css::ColorScheme scheme = scene->placements.front().fragment->style().used_color_scheme();
  if (scheme == style.used_color_scheme()) return;
  set_color(context.cairo, css::canvas_color(scheme));
  add_path(context.cairo, shape);
  cairo_fill(context.cairo);
}

}  // namespace

void draw_replaced(const DrawContext& context, const SnappedBox& box,
                   const layout::ImageContent& content) {
  const RoundedRect shape = box.shape(css::VisualBox::ContentBox);
  if (!content.image) {
    // The padding of an outline's own anonymous box only places the icon.
    const Rect area = box.fragment().node ? shape.rect : box.border_shape().rect;
    draw_placeholder(context.cairo, content.placeholder, area);
    return;
  }
  const css::Style& style = box.style();
  const dom::NaturalSize natural = content.image->natural.scaled(1 / content.density);
  Rect rect = shape.rect;
  std::optional<SavedState> saved;
  if (content.is_frame) {
    draw_frame_canvas(context, *content.image, style, shape);
  } else if (const std::optional<Rect> view = layout::object_view_box(style, natural)) {
    const Rect shown = object_rect(style, layout::natural_size_of(view->size()), rect)
                           .snapped(context.device_scale);
    const Size scale{shown.width / view->width, shown.height / view->height};
    rect = {shown.x - view->x * scale.width, shown.y - view->y * scale.height,
            natural.width.value_or(0) * scale.width, natural.height.value_or(0) * scale.height};
    saved.emplace(context.cairo);
    add_path(context.cairo, shown);
    cairo_clip(context.cairo);
  } else {
    rect = object_rect(style, natural, rect).snapped(context.device_scale);
  }
  // A zoomed document is laid out in its own CSS pixels, and then enlarged.
  const Size viewport = rect.scaled(1 / style.effective_zoom).size();
  Picture::of(*content.image, viewport, style.image_rendering)
      .fill(context, Tiling::single(rect), shape);
}

}  // namespace askew::paint
