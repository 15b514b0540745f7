#include "layout/replaced/image_properties.h"

#include "dom/resources.h"

namespace askew::layout {

void apply_image_properties(const LayoutInput& input, Box& box) {
  const css::Style& style = *box.style;
  auto* const content = std::get_if<ImageContent>(&box.edit_rare().content);
  const bool is_picture = content && content->image && !content->is_frame;
  if (is_picture && style.image_orientation == css::ImageOrientation::None) {
    content->image = input.resources.as_stored(content->image);
    box.edit_rare().natural = content->image->natural.scaled(1 / content->density);
  }
  const bool has_no_size = !box.natural().width && !box.natural().height && !box.natural().ratio;
  if (has_no_size && box.is_replaced() && style.effective_zoom != 1) {
    box.edit_rare().natural = {kDefaultObjectSize.width, kDefaultObjectSize.height};
  }
  box.edit_rare().natural = box.natural().scaled(style.effective_zoom);
  if (!is_picture) return;
  content->density /= style.effective_zoom;
  if (const std::optional<Rect> view = object_view_box(style, box.natural())) {
    box.edit_rare().natural = natural_size_of(view->size());
  }
}

std::optional<Rect> object_view_box(const css::Style& style, const dom::NaturalSize& natural) {
  const auto* shape = std::get_if<css::InsetShape>(style.object_view_box.shape.get());
  if (!shape || !natural.width || !natural.height) return std::nullopt;
  const Rect whole{0, 0, *natural.width, *natural.height};
  const Rect view =
      whole.inset({shape->insets[0].resolve(whole.height), shape->insets[1].resolve(whole.width),
                   shape->insets[2].resolve(whole.height), shape->insets[3].resolve(whole.width)});
  if (view.empty() || whole.empty()) return std::nullopt;
  return view;
}

dom::NaturalSize natural_size_of(Size size) {
  const bool has_ratio = size.width > 0 && size.height > 0;
  return {size.width, size.height,
          has_ratio ? std::optional(size.width / size.height) : std::nullopt};
}

}  // namespace askew::layout
