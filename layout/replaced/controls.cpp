#include "layout/replaced/controls.h"

#include <cmath>

#include "base/text.h"
#include "dom/html/attributes.h"
#include "dom/html/forms.h"
#include "layout/sizing.h"
#include "layout/tree/box_parts.h"

namespace askew::layout {
namespace {

using dom::InputType;
using Control = ControlContent::Kind;

// HTML leaves the controls' sizes open. These are Chromium's on Linux: what getBoundingClientRect()
// gives for each control with no styles, less its border and padding.
constexpr double kCheckboxSize = 13;
constexpr dom::NaturalSize kRangeSize{129, 16};
constexpr dom::NaturalSize kColorSize{44, 23};
constexpr double kScrollbarWidth = 15;        // A <textarea> keeps room for one.
constexpr Edges kSelectPadding{1, 16, 1, 4};  // The arrow is on the right.
constexpr Edges kOptionPadding{1, 2, 1, 2};
constexpr double kPickerWidth = 37;  // What a date or time field adds to its text.
constexpr double kFileFieldEms = 19;

// https://html.spec.whatwg.org/multipage/rendering.html#form-controls
constexpr int kDefaultColumns = 20;
constexpr int kDefaultTextareaRows = 2;
constexpr int kDefaultListRows = 4;
constexpr double kProgressEms = 10;
constexpr double kMeterEms = 5;

struct DateField {
  InputType type;
  std::string_view empty_text;
};
constexpr DateField kDateFields[] = {{InputType::Date, "mm/dd/yyyy"},
                                     {InputType::Time, "--:-- --"},
                                     {InputType::Month, "--------- ----"},
                                     {InputType::Week, "Week --, ----"},
                                     {InputType::DatetimeLocal, "mm/dd/yyyy, --:-- --"}};

std::string bullets_for(std::string_view secret) {
  std::string bullets;
  for (std::size_t i = 0; i < secret.size(); next_code_point(secret, i)) bullets += "•";
  return bullets;
}

void collect_options(const css::StyledNode& parent, std::vector<const css::StyledNode*>& options) {
  for (const css::StyledNode* child : parent.children) {
    if (child->is_text() || child->pseudo != css::Pseudo::None) continue;
    if (child->element->is_html("option")) options.push_back(child);
    if (child->element->is_html("optgroup")) collect_options(*child, options);
  }
}

// A block for the text inside a control. It has a line, and so a baseline, even with no text.
Box text_block(const Box& owner, std::string text, css::WhiteSpace white_space,
               const Edges& padding = {}) {
  auto style = inherited_style(owner);
  style->display = css::Display::Block;
  style->set_white_space(white_space);
  share_ellipsis(owner.node->style(), *style);
  style->padding_top = css::Length::pixels(padding.top);
  style->padding_right = css::Length::pixels(padding.right);
  style->padding_bottom = css::Length::pixels(padding.bottom);
  style->padding_left = css::Length::pixels(padding.left);
  Box block;
  block.style = std::move(style);
  Box content = text_box(owner, std::move(text));
  content.style = block.style;
  if (content.text.empty()) content.kind = Box::Kind::LineBreak;
  block.children.push_back(std::move(content));
  return block;
}

class ControlMaker {
 public:
  ControlMaker(const LayoutInput& input, Box& box)
      : fonts_(input.fonts), box_(box), element_(*box.node->element) {}

  void make_input();
  void make_button();
  void make_textarea();
  void make_select();
  void make_gauge();

 private:
  void make_widget(Control kind);
  void make_leaf(Control kind, const dom::NaturalSize& size);
  void make_line_field(Control kind, Box content, std::optional<double> width);
  void make_text_field(std::string value);
  void make_checkable(Control kind);
  void make_list_box(const std::vector<const css::StyledNode*>& options, int rows, double width);
  Box value_or_placeholder(std::string value, css::WhiteSpace white_space) const;
  int count_attribute(std::string_view name, int fallback) const;
  double text_width(std::string_view text) const;
  double character_width() const;
  double normal_line_height() const;
  bool is_native() const { return box_.style->appearance != css::Appearance::None; }

  Fonts& fonts_;
  Box& box_;
  const dom::Element& element_;
};

int ControlMaker::count_attribute(std::string_view name, int fallback) const {
  const int count = integer_attribute(element_, name).value_or(0);
  return count > 0 ? count : fallback;
}

double ControlMaker::text_width(std::string_view text) const {
  double width = 0;
  for (const GlyphRun& run : fonts_.shape_line(text, *box_.style)) width += run.advance;
  return width;
}

double ControlMaker::character_width() const {
  const double average = fonts_.primary_font(*box_.style).metrics().average_width;
  return std::max(average, std::round(average));
}

double ControlMaker::normal_line_height() const {
  const FontMetrics& metrics = fonts_.primary_font(*box_.style).metrics();
  return metrics.ascent + metrics.descent + metrics.line_gap;
}

void ControlMaker::make_widget(Control kind) {
  make_atomic(box_);
  box_.is_widget = true;
  box_.content = ControlContent{.kind = kind,
                                .is_disabled = is_disabled(element_),
                                .is_checked = box_.node->checked,
                                .fraction = fraction_of(element_)};
}

void ControlMaker::make_leaf(Control kind, const dom::NaturalSize& size) {
  make_widget(kind);
  box_.kind = Box::Kind::Replaced;
  box_.natural = size;
}

// https://html.spec.whatwg.org/multipage/rendering.html#button-layout
void ControlMaker::make_button() {
  make_widget(Control::Button);
  if (box_.kind != Box::Kind::Flow) return;
  css::Style& style = own_style(box_);
  if (style.align_content.value == css::Align::Normal) {
    style.align_content = {css::Align::Center, true};
  }
}

// One centred line, which gives the baseline however the control clips it.
void ControlMaker::make_line_field(Control kind, Box content, std::optional<double> width) {
  make_widget(kind);
  box_.kind = Box::Kind::Flow;
  box_.natural.width = width;
  css::Style& style = own_style(box_);
  style.align_content = {css::Align::Center};
  style.overflow_x = style.overflow_y = css::Overflow::Visible;
  box_.children.push_back(std::move(content));
}

Box ControlMaker::value_or_placeholder(std::string value, css::WhiteSpace white_space) const {
  const std::string_view hint = element_.attribute("placeholder").value_or("");
  const css::StyledNode* placeholder = pseudo_element(*box_.node, css::Pseudo::Placeholder);
  if (!value.empty() || hint.empty() || !placeholder) {
    return text_block(box_, std::move(value), white_space);
  }
  // The placeholder lies over the empty line, and does not change the control's size.
  Box block = text_block(box_for(*placeholder), std::string(hint), white_space);
  block.node = placeholder;
  Box line = text_block(box_, "", white_space);
  css::Style& style = own_style(block);
  style.display = css::Display::FlowRoot;
  style.height = {css::Sizing::Kind::Length, css::Length::pixels(0)};
  style.line_height = box_.style->line_height;
  if (style.line_height.kind == css::LineHeight::Kind::Normal) {
    style.line_height = {css::LineHeight::Kind::Pixels, normal_line_height()};
  }
  block.children.front().style = block.style;
  Box both;
  both.style = line.style;
  both.children.push_back(std::move(block));
  both.children.push_back(std::move(line));
  return both;
}

// https://html.spec.whatwg.org/multipage/rendering.html#converting-a-character-width-to-pixels
void ControlMaker::make_text_field(std::string value) {
  const css::LineHeight height = box_.style->line_height;
  const double scale = height.kind == css::LineHeight::Kind::Factor ? box_.style->font_size.px : 1;
  if (height.amount * scale < normal_line_height()) own_style(box_).line_height = {};
  std::erase_if(value, [](char c) { return c == '\n' || c == '\r'; });

  const double widest = std::round(fonts_.primary_font(*box_.style).metrics().max_width);
  const double character = character_width();
  const double width =
      character * count_attribute("size", kDefaultColumns) + std::max(widest - character, 0.0);
  make_line_field(Control::TextField, value_or_placeholder(std::move(value), css::WhiteSpace::Pre),
                  snap(std::ceil(width)));
}

void ControlMaker::make_checkable(Control kind) {
  make_widget(kind);
  if (!is_native()) return;
  css::Style& style = own_style(box_);
  for (css::Sizing* size : {&style.width, &style.height}) {
    if (size->is_auto()) *size = {css::Sizing::Kind::Length, css::Length::pixels(kCheckboxSize)};
  }
}

void ControlMaker::make_input() {
  const InputType type = *input_type(element_);
  const std::optional<std::string_view> value = element_.attribute("value");
  const auto line = [&](std::string_view text) {
    return text_block(box_, std::string(text), css::WhiteSpace::Pre);
  };
  if (type == InputType::Checkbox) return make_checkable(Control::Checkbox);
  if (type == InputType::Radio) return make_checkable(Control::Radio);
  if (type == InputType::Range) return make_leaf(Control::Range, kRangeSize);
  if (type == InputType::Color) return make_leaf(Control::Color, kColorSize);
  if (type == InputType::Button || type == InputType::Submit || type == InputType::Reset) {
    const std::string_view label = type == InputType::Submit  ? "Submit"
                                   : type == InputType::Reset ? "Reset"
                                                              : "";
    return make_line_field(Control::Button, line(value.value_or(label)), std::nullopt);
  }
  if (type == InputType::File) {
    make_line_field(Control::Button,
                    text_block(box_, "No file chosen", css::WhiteSpace::Pre, Edges::all(3)),
                    std::floor(kFileFieldEms * box_.style->font_size.px));
    box_.content = {};
    return;
  }
  for (const DateField& field : kDateFields) {
    if (type != field.type) continue;
    const std::string_view text = value && !value->empty() ? *value : field.empty_text;
    return make_line_field(Control::TextField, line(text),
                           std::ceil(text_width(field.empty_text)) + kPickerWidth);
  }
  make_text_field(type == InputType::Password ? bullets_for(value.value_or(""))
                                              : std::string(value.value_or("")));
}

// https://html.spec.whatwg.org/multipage/rendering.html#the-textarea-element-2
void ControlMaker::make_textarea() {
  make_widget(Control::TextArea);
  box_.kind = Box::Kind::Flow;
  const css::LineHeight height = box_.style->line_height;
  double line = height.amount;
  if (height.kind == css::LineHeight::Kind::Normal) line = normal_line_height();
  if (height.kind == css::LineHeight::Kind::Factor) line *= box_.style->font_size.px;
  box_.natural = {snap(std::ceil(character_width() * count_attribute("cols", kDefaultColumns)) +
                       kScrollbarWidth),
                  snap(snap(line) * count_attribute("rows", kDefaultTextareaRows))};
  box_.children.push_back(value_or_placeholder(value_of(element_), box_.style->white_space()));
}

void ControlMaker::make_list_box(const std::vector<const css::StyledNode*>& options, int rows,
                                 double width) {
  make_widget(Control::TextField);
  box_.kind = Box::Kind::Flow;
  box_.natural = {snap_up(width + kOptionPadding.horizontal()),
                  snap(rows * (normal_line_height() + kOptionPadding.vertical()))};
  for (const css::StyledNode* option : options) {
    if (option->style().display == css::Display::None) continue;
    box_.children.push_back(text_block(box_for(*option), label_of_option(*option->element),
                                       css::WhiteSpace::Pre, kOptionPadding));
    box_.children.back().node = option;
  }
}

// https://html.spec.whatwg.org/multipage/rendering.html#the-select-element-2
void ControlMaker::make_select() {
  std::vector<const css::StyledNode*> options;
  collect_options(*box_.node, options);
  double width = 0;
  for (const css::StyledNode* option : options) {
    width = std::max(width, text_width(label_of_option(*option->element)));
  }
  const dom::Element* chosen = chosen_option(element_);
  const bool is_multiple = element_.has_attribute("multiple");
  const int rows = count_attribute("size", is_multiple ? kDefaultListRows : 1);
  if (is_multiple || rows > 1) return make_list_box(options, rows, width);

  const Edges padding = is_native() ? kSelectPadding : Edges{};
  if (is_native()) own_style(box_).line_height = {};
  make_line_field(
      Control::Select,
      text_block(box_, chosen ? label_of_option(*chosen) : "", css::WhiteSpace::Pre, padding),
      snap(std::ceil(width) + padding.horizontal()));
}

void ControlMaker::make_gauge() {
  const bool is_meter = element_.is_html("meter");
  const double em = box_.style->font_size.px;
  make_leaf(is_meter ? Control::Meter : Control::Progress,
            {snap(em * (is_meter ? kMeterEms : kProgressEms)), snap(em)});
}

}  // namespace

bool is_childless_control(const dom::Element& element) {
  return element.is_html("input") || element.is_html("textarea") || element.is_html("select") ||
         element.is_html("progress") || element.is_html("meter");
}

bool fill_control(const LayoutInput& input, Box& box) {
  const dom::Element& element = *box.node->element;
  ControlMaker maker(input, box);
  if (element.is_html("button")) maker.make_button();
  if (element.is_html("input")) maker.make_input();
  if (element.is_html("textarea")) maker.make_textarea();
  if (element.is_html("select")) maker.make_select();
  if (element.is_html("progress") || element.is_html("meter")) maker.make_gauge();
  // A checkbox or a radio button has room for ::before and ::after.
  return is_childless_control(element) &&
         (box.is_replaced() || box.natural.width || !box.children.empty());
}

}  // namespace askew::layout
