#include "layout/replaced/controls.h"

#include <cmath>

#include "dom/html/date_time.h"
#include "dom/html/forms.h"
#include "layout/replaced/control_boxes.h"
#include "layout/tree/box_parts.h"

namespace askew::layout {
namespace {

constexpr double kCheckboxSize = 13;
constexpr int kFileFieldDigits = 34;  // How many zeros a file field is wide.

// https://html.spec.whatwg.org/multipage/rendering.html#button-layout
void make_button(Box& box) {
  make_widget(box, ControlContent::Kind::Button);
  if (box.kind != Box::Kind::Flow) return;
  css::Style& style = own_style(box);
  if (style.align_content.value == css::Align::Normal) {
    style.align_content = {css::Align::Center, true};
  }
}

void make_labeled_button(Box& box, std::string_view label) {
  make_widget(box, ControlContent::Kind::Button);
  fill_centered(box, text_block(box, std::string(label), css::WhiteSpace::Pre));
}

void make_checkable(Box& box, ControlContent::Kind kind) {
  make_widget(box, kind);
  if (!is_native(box)) return;
  const double size = kCheckboxSize * box.style->effective_zoom;
  box.edit_rare().natural = {size, size};
}

void make_color_well(Box& box) {
  make_widget(box, ControlContent::Kind::Button);
  std::optional<Box> wrapper = part_box(box, css::Pseudo::SwatchWrapper);
  std::optional<Box> swatch = part_box(box, css::Pseudo::Swatch);
  if (wrapper && swatch) {
    swatch->edit_rare().content =
        ControlContent{.kind = ControlContent::Kind::Color, .color = color_of(*box.node->element)};
    add_item(*wrapper, std::move(*swatch));
  }
  fill_centered(box, std::move(wrapper));
}

// https://html.spec.whatwg.org/multipage/rendering.html#the-input-element-as-a-file-upload-control
void make_file_field(Fonts& fonts, Box& box) {
  make_widget(box, ControlContent::Kind::TextField);
  const double width = kFileFieldDigits * text_width(fonts, *box.style, "0");
  set_natural_inline_size(box, std::ceil(width));
  Box line = text_block(box, "No file chosen", css::WhiteSpace::Pre);
  if (const css::StyledNode* node = pseudo_element(*box.node, css::Pseudo::FileButton)) {
    Box button = box_for(*node);
    // In a flex or grid container, the button and the text still share a line.
    if (box.kind != Box::Kind::Flow && button.role == Fragment::Role::Block) {
      button.role = Fragment::Role::Inline;
      own_style(button).display = css::Display::InlineBlock;
    }
    const bool takes_several = box.node->element->has_attribute("multiple");
    make_labeled_button(button, takes_several ? "Choose Files" : "Choose File");
    std::vector<Box>& siblings =
        button.role == Fragment::Role::Block ? box.children : line.children;
    siblings.insert(siblings.begin(), std::move(button));
  }
  fill_centered(box, std::move(line));
  own_style(box).align_content = {};
}

void make_input(Fonts& fonts, Box& box) {
  const dom::Element& element = *box.node->element;
  const std::optional<std::string_view> value = element.attribute("value");
  const dom::InputType type = *input_type(element);
  if (is_date_or_time(type)) return make_date_field(fonts, box);
  using enum dom::InputType;
  switch (type) {
    case Checkbox: return make_checkable(box, ControlContent::Kind::Checkbox);
    case Radio: return make_checkable(box, ControlContent::Kind::Radio);
    case Range: return make_slider(box);
    case Color: return make_color_well(box);
    case File: return make_file_field(fonts, box);
    case Button: return make_labeled_button(box, value.value_or(""));
    case Submit: return make_labeled_button(box, value.value_or("Submit"));
    case Reset: return make_labeled_button(box, value.value_or("Reset"));
    default: return make_text_field(fonts, box);
  }
}

}  // namespace

bool is_childless_control(const dom::Element& element) {
  return is_field(element) || element.is_html("progress") || element.is_html("meter");
}

bool fill_control(const LayoutInput& input, Box& box) {
  const dom::Element& element = *box.node->element;
  if (element.is_html("button")) make_button(box);
  if (element.is_html("input")) make_input(input.fonts, box);
  if (element.is_html("textarea")) make_textarea(input.fonts, box);
  if (element.is_html("select")) make_select(input.fonts, box);
  if (element.is_html("progress")) make_progress(box);
  if (element.is_html("meter")) make_meter(box);
  // A checkbox or a radio button has room for ::before and ::after.
  return is_childless_control(element) && !is_checkable(element);
}

}  // namespace askew::layout
