#include "layout/replaced/missing_image.h"

#include "layout/tree/box_parts.h"

namespace askew::layout {
namespace {

constexpr double kMissingIconSize = 16;
constexpr double kMissingOutlineRoom = 2;  // Between the outer edge of the outline and the icon.

// The box has no node, so painting would not know that it is hidden.
ImageContent placeholder_for(const Box& image, ImageContent::Placeholder placeholder) {
  const bool is_visible = image.style->visibility == css::Visibility::Visible;
  return {.placeholder = is_visible ? placeholder : ImageContent::Placeholder::None};
}

Box missing_icon(const Box& image) {
  const auto style = inherited_style(image);
  style->display = css::Display::Block;
  style->float_side =
      style->direction == css::Direction::Rtl ? css::Float::Right : css::Float::Left;
  Box icon = image_box(style, nullptr);
  icon.role = Fragment::Role::Float;
  const double size = kMissingIconSize * image.style->effective_zoom;
  icon.edit_rare().natural = {size, size};
  icon.edit_rare().content = placeholder_for(image, ImageContent::Placeholder::Icon);
  return icon;
}

bool is_too_small_for_icon(const css::Sizing& size) {
  return size.is_length() && !size.length.has_percentage() &&
         size.length.resolve(0) < kMissingIconSize + kMissingOutlineRoom;
}

// It repeats the image's own width and height, and has none of its limits or its ratio.
Box missing_outline(const Box& image) {
  const auto style = inherited_style(image);
  style->display = css::Display::InlineBlock;
  style->overflow_x = style->overflow_y = css::Overflow::Hidden;
  style->width = image.style->width;
  style->height = image.style->height;
  Box outline;
  outline.role = Fragment::Role::Inline;
  outline.style = style;
  if (is_too_small_for_icon(style->width) || is_too_small_for_icon(style->height)) return outline;
  style->box_sizing = css::BoxSizing::BorderBox;
  style->padding_top = style->padding_right = style->padding_bottom = style->padding_left =
      css::Length::pixels(kMissingOutlineRoom);
  outline.edit_rare().content = placeholder_for(image, ImageContent::Placeholder::Outline);
  outline.children.push_back(missing_icon(image));
  return outline;
}

bool has_size_of_its_own(const css::Style& style) {
  const bool has_width = style.width.is_length();
  const bool has_height = style.height.is_length();
  return (has_width && has_height) || ((has_width || has_height) && style.aspect_ratio.ratio);
}

std::optional<std::string_view> alternative_text(const dom::Element& element) {
  std::optional<std::string_view> text = element.attribute("alt");
  if (!text) text = element.attribute("title");
  if (!text && element.is_html("input")) text = element.attribute("value").value_or("Submit");
  return text;
}

}  // namespace

void fill_missing_image(const dom::Document& document, bool has_source, Box& box) {
  const dom::Element& element = *box.node->element;
  const std::optional<std::string_view> text = alternative_text(element);
  const bool has_text = text && !text->empty();
  const bool was_inline = box.kind == Box::Kind::Inline;
  make_atomic(box);
  if (!has_text && !has_source && !element.has_attribute("src")) {
    box.kind = Box::Kind::Replaced;
    box.edit_rare().natural = {0, 0};
    box.edit_rare().content = ImageContent{.placeholder = ImageContent::Placeholder::Outline};
    return;
  }

  box.kind = Box::Kind::Flow;
  css::Style& style = own_style(box);
  const bool is_quirky = document.quirks == dom::QuirksMode::Quirks;
  if (is_quirky && style.width.is_auto() && style.height.is_length()) style.width = style.height;
  if (is_quirky && style.height.is_auto() && style.width.is_length()) style.height = style.width;

  Box* holder = &box;
  if (has_size_of_its_own(style) && (is_quirky || element.attribute("alt").value_or("").empty())) {
    holder = &box.children.emplace_back(missing_outline(box));
  } else {
    if (was_inline) {
      style.width = style.height = css::Style::initial().width;
      style.aspect_ratio = {};
    }
    if (has_text || (has_source && !text)) box.children.push_back(missing_icon(box));
  }
  if (has_text) holder->children.push_back(text_box(box, std::string(*text)));
}

}  // namespace askew::layout
