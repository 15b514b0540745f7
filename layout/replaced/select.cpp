// Drop-down menus and list boxes.
// https://html.spec.whatwg.org/multipage/rendering.html#the-select-element-2

#include <cmath>

#include "base/text.h"
#include "dom/html/forms.h"
#include "layout/replaced/control_boxes.h"
#include "layout/replaced/text_clip.h"
#include "layout/text/language.h"
#include "layout/text/unicode.h"
#include "layout/tree/box_parts.h"

namespace askew::layout {
namespace {

constexpr Edges kMenuPadding{1, kMenuArrowWidth, 1, 4};
constexpr Edges kGroupLabelPadding{0, 2, 1, 2};
constexpr double kLeastRowEms = 1.2;
constexpr int kDefaultListRows = 4;
constexpr std::string_view kGroupIndent = "    ";

bool is_element_named(const css::StyledNode& node, std::string_view tag) {
  return !node.is_text() && node.pseudo == css::Pseudo::None && node.element->is_html(tag);
}

std::string capitalized_label(std::string_view label, std::string_view language) {
  std::string changed;
  bool starts_word = true;
  for (std::size_t position = 0; position < label.size();) {
    const char32_t c = next_code_point(label, position);
    append_utf8(changed, starts_word ? to_titlecase(c, language) : c);
    starts_word = !is_letter_or_number(c) && !is_mark(c) && c != '\'' && c != U'’' && c != '_';
  }
  return changed;
}

std::string shown_label(const dom::Element& option, const css::Style& style) {
  std::string label = label_of_option(option);
  std::string changed;
  switch (style.text_transform) {
    case css::TextTransform::Uppercase: append_uppercase(changed, label, style.language); break;
    case css::TextTransform::Lowercase: append_lowercase(changed, label, style.language); break;
    case css::TextTransform::Capitalize: return capitalized_label(label, style.language);
    default: return label;
  }
  return changed;
}

double widest_option(Fonts& fonts, const css::Style& style, const css::StyledNode& parent) {
  const std::string indent(is_element_named(parent, "optgroup") ? kGroupIndent : "");
  double width = 0;
  for (const css::StyledNode* child : parent.children) {
    if (is_element_named(*child, "option")) {
      width =
          std::max(width, text_width(fonts, style, indent + shown_label(*child->element, style)));
    } else if (is_element_named(*child, "optgroup")) {
      width = std::max(width, widest_option(fonts, style, *child));
    }
  }
  return width;
}

void make_menu(Fonts& fonts, Box& box) {
  make_widget(box, ControlContent::Kind::Select);
  Edges padding = is_native(box) ? kMenuPadding : Edges{};
  if (box.style->direction == css::Direction::Rtl) std::swap(padding.left, padding.right);
  if (is_native(box)) own_style(box).line_height = {};
  const dom::Element* chosen = chosen_option(*box.node->element);
  fill_centered(
      box, text_block(box, chosen ? label_of_option(*chosen) : "", css::WhiteSpace::Pre, padding));
  if (box.style->field_sizing == css::FieldSizing::Content) return;
  set_natural_inline_size(box, std::ceil(widest_option(fonts, *box.style, *box.node)) +
                                   padding.horizontal() * box.style->effective_zoom);
}

double height_of_row(Fonts& fonts, const css::Style& style) {
  const double edges = style.padding_top.resolve(0) + style.padding_bottom.resolve(0) +
                       style.border_width(Side::Top) + style.border_width(Side::Bottom);
  const auto inner = [&](const css::Sizing& size) {
    if (!size.is_length()) return 0.0;
    return size.length.resolve(0) - (style.box_sizing == css::BoxSizing::BorderBox ? edges : 0);
  };
  return edges +
         std::max({normal_line_height(fonts, style), inner(style.min_height), inner(style.height)});
}

// Gives the height of the tallest row.
double append_rows(Fonts& fonts, Box& parent) {
  double tallest = 0;
  for (const css::StyledNode* child : parent.node->children) {
    const bool is_group = is_element_named(*child, "optgroup");
    if (!is_group && !is_element_named(*child, "option")) continue;
    if (child->style().display == css::Display::None) continue;
    Box row;
    row.node = child;
    row.style = child->computed;
    css::Style& style = own_style(row);
    style.display = css::Display::Block;
    style.position = css::Positioning::Static;
    style.float_side = css::Float::None;
    style.line_height = {};
    if (is_group) {
      const std::string label(child->element->attribute("label").value_or(""));
      row.children.push_back(text_block(row, label, css::WhiteSpace::Nowrap, kGroupLabelPadding));
      own_style(row.children.back()).min_height = pixel_size(kLeastRowEms * style.font_size.px);
      tallest = std::max(tallest, append_rows(fonts, row));
    } else {
      row.children.push_back(
          text_block(row, label_of_option(*child->element), style.white_space()));
      tallest = std::max(tallest, height_of_row(fonts, style));
    }
    parent.children.push_back(std::move(row));
  }
  return tallest;
}

void make_list_box(Fonts& fonts, Box& box, int rows) {
  make_widget(box, ControlContent::Kind::TextArea);
  box.kind = Box::Kind::Flow;
  const double tallest = append_rows(fonts, box);
  if (box.style->field_sizing == css::FieldSizing::Content) return;
  const double empty_row = normal_line_height(fonts, *box.style) + kGroupLabelPadding.vertical();
  set_natural_block_size(box, rows * (tallest > 0 ? tallest : empty_row));
}

}  // namespace

void make_select(Fonts& fonts, Box& box) {
  const dom::Element& select = *box.node->element;
  if (!is_list_box(select)) return make_menu(fonts, box);
  make_list_box(fonts, box, count_attribute(select, "size", kDefaultListRows));
}

}  // namespace askew::layout
