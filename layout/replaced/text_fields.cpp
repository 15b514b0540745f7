// One-line text fields and <textarea>.

#include <algorithm>
#include <cmath>

#include "base/text.h"
#include "dom/html/attributes.h"
#include "dom/html/forms.h"
#include "layout/replaced/control_boxes.h"
#include "layout/sizing.h"
#include "layout/tree/box_parts.h"

namespace askew::layout {
namespace {

// A <textarea> keeps this room for a scrollbar, and a number field for its arrows.
constexpr double kScrollbarWidth = 15;

// https://html.spec.whatwg.org/multipage/rendering.html#form-controls
constexpr int kDefaultColumns = 20;
constexpr int kDefaultTextareaRows = 2;

bool fits_its_text(const Box& box) { return box.style->field_sizing == css::FieldSizing::Content; }

// Chromium distrusts the average character width of these families, whether or not they are
// installed, and goes by the width of a zero.
bool has_unreliable_average_width(const css::Style& style) {
  constexpr std::string_view kFamilies[] = {"American Typewriter",
                                            "Apple Symbols",
                                            "AppleGothic",
                                            "Arial Hebrew",
                                            "Chalkboard",
                                            "Cochin",
                                            "Courier",
                                            "Geneva",
                                            "Gill Sans",
                                            "Helvetica",
                                            "Hoefler Text",
                                            "Lucida Grande",
                                            "Marker Felt",
                                            "Monaco",
                                            "Osaka",
                                            "STHeiti",
                                            "Symbol",
                                            "Times"};
  return !style.font_family.empty() &&
         std::ranges::count(kFamilies, style.font_family.front().name) > 0;
}

double character_width(Fonts& fonts, const css::Style& style) {
  if (has_unreliable_average_width(style)) return fonts.font_units(style).ch;
  const double average = fonts.primary_font(style).metrics().average_width;
  return std::max(average, std::round(average));
}

double used_line_height(Fonts& fonts, const css::Style& style) {
  const css::LineHeight height = style.line_height;
  if (height.kind == css::LineHeight::Kind::Normal) return normal_line_height(fonts, style);
  return height.amount * (height.kind == css::LineHeight::Kind::Factor ? style.font_size.px : 1);
}

std::string text_shown_by(const dom::Element& input) {
  std::string value = value_of(input);
  std::erase_if(value, [](char c) { return c == '\n' || c == '\r'; });
  if (input_type(input) != dom::InputType::Password) return value;
  std::string bullets;
  for (std::size_t i = 0; i < value.size(); next_code_point(value, i)) bullets += "•";
  return bullets;
}

// A number field with both limits is only as wide as its longest value.
std::optional<std::size_t> longest_number(const dom::Element& input) {
  const bool is_bounded = input_type(input) == dom::InputType::Number &&
                          number_attribute(input, "min") && number_attribute(input, "max");
  if (!is_bounded || keyword_attribute(input, "step") == "any") return std::nullopt;
  std::size_t whole = 0;
  std::size_t fraction = 0;  // With its point.
  for (const std::string_view name : {"min", "max", "step"}) {
    std::string_view number = trim(input.attribute(name).value_or(""));
    const std::size_t point = std::min(number.find('.'), number.size());
    while (number.size() > point && (number.back() == '0' || number.back() == '.')) {
      number.remove_suffix(1);
    }
    whole = std::max(whole, point);
    fraction = std::max(fraction, number.size() - point);
  }
  return whole + fraction;
}

Box value_or_placeholder(Fonts& fonts, const Box& field, std::string value,
                         css::WhiteSpace white_space) {
  const std::string_view hint = field.node->element->attribute("placeholder").value_or("");
  const css::StyledNode* placeholder = pseudo_element(*field.node, css::Pseudo::Placeholder);
  if (!value.empty() || hint.empty() || !placeholder) {
    return text_block(field, std::move(value), white_space);
  }
  Box block = text_block(box_for(*placeholder), std::string(hint), white_space);
  block.node = placeholder;
  if (fits_its_text(field)) return block;

  // The placeholder lies over the empty line, and does not change the control's size.
  Box line = text_block(field, "", white_space);
  css::Style& style = own_style(block);
  style.display = css::Display::FlowRoot;
  style.height = pixel_size(0);
  style.line_height = {css::LineHeight::Kind::Pixels, used_line_height(fonts, *field.style)};
  block.children.front().style = block.style;
  Box both;
  both.style = line.style;
  both.children.push_back(std::move(block));
  both.children.push_back(std::move(line));
  return both;
}

}  // namespace

// https://html.spec.whatwg.org/multipage/rendering.html#converting-a-character-width-to-pixels
void make_text_field(Fonts& fonts, Box& box) {
  const dom::Element& input = *box.node->element;
  make_widget(box, ControlContent::Kind::TextField);
  if (used_line_height(fonts, *box.style) < normal_line_height(fonts, *box.style)) {
    own_style(box).line_height = {};
  }
  fill_centered(box, value_or_placeholder(fonts, box, text_shown_by(input), css::WhiteSpace::Pre));
  if (fits_its_text(box)) return;

  const double widest = has_unreliable_average_width(*box.style)
                            ? 0
                            : std::round(fonts.primary_font(*box.style).metrics().max_width);
  const double character = character_width(fonts, *box.style);
  const std::optional<std::size_t> digits = longest_number(input);
  const int columns =
      digits ? static_cast<int>(*digits) : count_attribute(input, "size", kDefaultColumns);
  const double arrows = digits ? kScrollbarWidth * box.style->effective_zoom : 0;
  set_natural_inline_size(
      box, std::ceil(character * columns + std::max(widest - character, 0.0)) + arrows);
}

// https://html.spec.whatwg.org/multipage/rendering.html#the-textarea-element-2
void make_textarea(Fonts& fonts, Box& box) {
  const dom::Element& textarea = *box.node->element;
  make_widget(box, ControlContent::Kind::TextArea);
  box.kind = Box::Kind::Flow;
  box.children.push_back(
      value_or_placeholder(fonts, box, value_of(textarea), box.style->white_space()));
  if (fits_its_text(box)) return;

  const int columns = count_attribute(textarea, "cols", kDefaultColumns);
  const int rows = count_attribute(textarea, "rows", kDefaultTextareaRows);
  set_natural_inline_size(
      box, std::ceil(character_width(fonts, *box.style) * columns) + kScrollbarWidth);
  set_natural_block_size(box, snap(used_line_height(fonts, *box.style)) * rows);
}

}  // namespace askew::layout
