// Fields for dates and times, as Chromium shows them in American English.

#include <array>
#include <cmath>

#include "dom/html/attributes.h"
#include "dom/html/date_time.h"
#include "layout/replaced/control_boxes.h"
#include "layout/tree/box_parts.h"

namespace askew::layout {
namespace {

constexpr std::array<std::string_view, 12> kMonthNames{
    "January", "February", "March",     "April",   "May",      "June",
    "July",    "August",   "September", "October", "November", "December"};

// A unit that the user can edit, such as the day, or the text between two.
struct DatePiece {
  std::string text;
  std::vector<std::string_view> widest;  // What a unit keeps room for. Empty for other text.
};

std::string zero_padded(int number, std::size_t digits) {
  const std::string text = std::to_string(number);
  return std::string(digits - std::min(digits, text.size()), '0') + text;
}

class DateFormatter {
 public:
  explicit DateFormatter(const dom::Element& input)
      : type_(*input_type(input)), value_(parse_date_time(type_, value_of(input))) {
    const double step = number_attribute(input, "step").value_or(60);
    shows_seconds_ = value().second != 0 || (step > 0 && std::fmod(step, 60) != 0);
  }

  std::vector<DatePiece> pieces() && {
    using enum dom::InputType;
    if (type_ == Date || type_ == DatetimeLocal) date();
    if (type_ == DatetimeLocal) literal(", ");
    if (type_ == Time || type_ == DatetimeLocal) time();
    if (type_ == Month) month();
    if (type_ == Week) week();
    return std::move(pieces_);
  }

 private:
  dom::DateTime value() const { return value_.value_or(dom::DateTime{.month = 1}); }
  void literal(std::string text) { pieces_.push_back({std::move(text)}); }

  void unit(std::string_view text, std::string_view blank, std::vector<std::string_view> widest) {
    widest.push_back(blank);
    pieces_.push_back({std::string(value_ ? text : blank), std::move(widest)});
  }
  void two_digits(int number, std::string_view blank) {
    unit(zero_padded(number, 2), blank, {"00"});
  }
  void year(std::string_view blank) { unit(zero_padded(value().year, 4), blank, {"000000"}); }

  void date() {
    two_digits(value().month, "mm");
    literal("/");
    two_digits(value().day, "dd");
    literal("/");
    year("yyyy");
  }

  void time() {
    two_digits((value().hour + 11) % 12 + 1, "--");
    literal(":");
    two_digits(value().minute, "--");
    if (shows_seconds_) {
      literal(":");
      two_digits(value().second, "--");
    }
    literal(" ");
    unit(value().hour < 12 ? "AM" : "PM", "--", {"AM", "PM"});
  }

  void month() {
    unit(kMonthNames[value().month - 1], "---------", {kMonthNames.begin(), kMonthNames.end()});
    literal(" ");
    year("----");
  }

  void week() {
    literal("Week ");
    two_digits(value().week, "--");
    literal(", ");
    year("----");
  }

  dom::InputType type_;
  std::optional<dom::DateTime> value_;
  bool shows_seconds_ = false;
  std::vector<DatePiece> pieces_;
};

// Gives the width that they need whatever their value.
double append_date_pieces(Fonts& fonts, const css::StyledNode* unit_node, Box& fields) {
  const auto unit_style = inherited_style(fields);
  if (unit_node) {
    unit_style->padding_left = unit_node->style().padding_left;
    unit_style->padding_right = unit_node->style().padding_right;
  }
  const double padding = unit_style->padding_left.resolve(0) + unit_style->padding_right.resolve(0);
  double width = 0;
  for (DatePiece& piece : DateFormatter(*fields.node->element).pieces()) {
    if (piece.widest.empty()) {
      width += text_width(fonts, *fields.style, piece.text);
      fields.children.push_back(text_box(fields, std::move(piece.text)));
      continue;
    }
    double widest = 0;
    for (const std::string_view text : piece.widest) {
      widest = std::max(widest, text_width(fonts, *fields.style, text));
    }
    width += widest + padding;
    Box& unit = fields.children.emplace_back();
    unit.kind = Box::Kind::Inline;
    unit.role = Fragment::Role::Inline;
    unit.style = unit_style;
    unit.children.push_back(text_box(fields, std::move(piece.text)));
  }
  return width;
}

}  // namespace

// https://html.spec.whatwg.org/multipage/rendering.html#the-input-element-as-domain-specific-widgets
void make_date_field(Fonts& fonts, Box& box) {
  make_widget(box, ControlContent::Kind::TextField);
  Box row;
  const auto style = inherited_style(box);
  style->display = css::Display::Block;
  style->align_items = {css::Align::Center};
  row.style = style;

  if (std::optional<Box> editor = part_box(box, css::Pseudo::DateEditor)) {
    if (std::optional<Box> fields = part_box(box, css::Pseudo::DateFields)) {
      const css::StyledNode* unit = pseudo_element(*box.node, css::Pseudo::DateUnit);
      set_natural_inline_size(*editor, std::ceil(append_date_pieces(fonts, unit, *fields)));
      editor->children.push_back(std::move(*fields));
    }
    add_item(row, std::move(*editor));
  }
  if (std::optional<Box> picker = part_box(box, css::Pseudo::PickerIndicator)) {
    const dom::Element& input = *box.node->element;
    using enum ControlContent::Kind;
    const auto icon = input_type(input) == dom::InputType::Time ? TimePicker : DatePicker;
    if (is_editable(input)) picker->edit_rare().content = ControlContent{.kind = icon};
    add_item(row, std::move(*picker));
  }
  fill_centered(box, std::move(row));
}

}  // namespace askew::layout
