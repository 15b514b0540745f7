#include "browser/devtools/inspector/panel.h"

#include <algorithm>
#include <cmath>

#include "browser/ui/text_field.h"

namespace askew::browser {
namespace {

constexpr double kMargin = 16;
constexpr double kGap = 6;
constexpr double kRowHeight = 22;
constexpr double kButtonHeight = 26;
constexpr double kCheckboxWidth = 22;
constexpr double kLabelWidth = 78;

double line_height(const TextLook& look) { return std::round(look.size * 1.42); }

// Rows of a matrix are set out with runs of spaces.
bool is_tabular(std::string_view text) { return text.find("  ") != text.npos; }

TextLook label_look(Panel::Look look, double size) {
  TextLook text{theme::kText, TextLook::Face::Plain, size};
  if (look == Panel::Look::Selected) text.color = theme::kSurface;
  if (look == Panel::Look::Disabled) text.color = theme::faded(theme::kQuietText, 0.6F);
  return text;
}

}  // namespace

TextLook colored(TextLook look, const css::Color& color) {
  look.color = color;
  return look;
}

std::string file_and_line(const SourceLocation& where) {
  return SourceLocation{where.file.substr(where.file.rfind('/') + 1), where.line}.to_string();
}

Panel::Panel(Sketch& sketch, double scroll, std::optional<Point> pointer,
             std::vector<Control>& controls)
    : sketch_(sketch),
      pointer_(pointer),
      controls_(controls),
      top_(sketch.area().y - scroll),
      left_(sketch.area().x + kMargin),
      right_(sketch.area().right() - kMargin),
      x_(left_),
      y_(top_ + kMargin) {
  controls_.clear();
  sketch_.fill(sketch.area().outset(1), theme::kSurface);
}

Rect Panel::take(double width, double height) {
  if (x_ + width > right_ - side_width_ && x_ > left_ + indent_) {
    y_ += row_height_ + row_gap_;
    x_ = left_ + indent_;
  }
  row_height_ = std::max(row_height_, height);
  x_ += width;
  return {x_ - width, y_, width, height};
}

void Panel::end_row(double gap) {
  y_ += row_height_ + gap;
  x_ = left_;
  indent_ = row_height_ = side_width_ = row_gap_ = 0;
  if (!text_.ends_with('\n')) text_ += '\n';
}

void Panel::heading(std::string_view text, std::string_view aside) {
  end_row(12);
  sketch_.fill({sketch_.area().x, y_, sketch_.area().width, 1}, theme::kRaised);
  end_row(8);
  words(text, {theme::kText, TextLook::Face::Bold, 13});
  const TextLook look{theme::kQuietText, TextLook::Face::Plain, 12};
  const std::string fitted = sketch_.lettering().fit(aside, look, right_ - x_ - kMargin);
  sketch_.write(fitted, {right_ - sketch_.lettering().width(fitted, look), y_ + kRowHeight / 2},
                look);
  end_row(4);
}

void Panel::folding_heading(const std::string& text, bool& is_open) {
  heading((is_open ? "▾ " : "▸ ") + text);
  controls_.push_back({text, {left_, y_ - kRowHeight - 4, right_ - left_, kRowHeight}, [&is_open] {
                         is_open = !is_open;
                       }});
}

void Panel::caption(std::string_view code, std::string_view aside) {
  end_row();
  const TextLook look{theme::kQuietText, TextLook::Face::Plain, 11};
  const std::string fitted = sketch_.lettering().fit(aside, look, (right_ - left_) * 0.4);
  side_width_ = sketch_.lettering().width(fitted, look) + kGap;
  sketch_.write(fitted, {right_ - side_width_ + kGap, y_ + kRowHeight / 2}, look);
  words(code, colored(kCodeLook, theme::kAccent));
  text_.append(" ").append(aside);
  end_row();
}

void Panel::tree_row(const std::string& text, int depth, bool is_selected,
                     std::function<void()> on_press) {
  constexpr double kIndent = 14;
  constexpr double kTreeRowHeight = 18;
  end_row();
  const Rect area = take(right_ - left_, kTreeRowHeight);
  if (is_selected || is_hovered(area)) sketch_.fill(area.outset({0, 4, 0, 4}), theme::kRaised, 4);
  const TextLook look = colored(kCodeLook, is_selected ? theme::kText : theme::kQuietText);
  const double left = area.x + depth * kIndent;
  sketch_.write(sketch_.lettering().fit(text, look, right_ - left), {left, area.center().y}, look);
  controls_.push_back({text, area, std::move(on_press)});
  end_row();
}

Rect Panel::field(const TextEditor& editor) {
  end_row(row_height_ > 0 ? kGap : 0);
  const Rect box = take(right_ - left_, kButtonHeight);
  draw_text_field(sketch_, box, editor, kCodeLook, true);
  end_row(4);
  return box;
}

void Panel::mark_row() {
  sketch_.fill({left_ - kMargin / 2 - 2, y_, 3, kRowHeight}, theme::kSuccess);
  text_ += "* ";
}

void Panel::side_button(std::string_view sign, const std::string& name,
                        std::function<void()> on_press) {
  constexpr double kSideButtonWidth = 20;
  side_width_ += kSideButtonWidth;
  const Rect area{right_ - side_width_, y_, kSideButtonWidth, kRowHeight};
  if (is_hovered(area)) sketch_.fill(area, theme::kRaised, 4);
  const TextLook look{is_hovered(area) ? theme::kText : theme::kQuietText, TextLook::Face::Plain,
                      14};
  sketch_.write(
      sign, {area.center().x - sketch_.lettering().width(sign, look) / 2, area.center().y}, look);
  controls_.push_back({name, area, std::move(on_press)});
}

void Panel::lines(std::string_view text, const TextLook& look, double left) {
  text_ += text;
  for (const std::string_view line : sketch_.lettering().wrap(text, look, right_ - left)) {
    if (y_ < sketch_.area().bottom()) sketch_.write(line, {left, y_ + line_height(look) / 2}, look);
    y_ += line_height(look);
  }
}

void Panel::paragraph(std::string_view text, const TextLook& look) {
  end_row();
  lines(text, look, left_);
}

void Panel::fact(std::string_view label, std::string_view text) {
  end_row(label.empty() ? 0 : 3);
  const double top = y_;
  for (const std::string_view line :
       sketch_.lettering().wrap(label, kHintLook, kLabelWidth - kGap)) {
    sketch_.write(line, {left_, y_ + line_height(kHintLook) / 2}, kHintLook);
    y_ += line_height(kHintLook);
  }
  const double label_end = y_;
  if (is_tabular(text)) {
    lines(text, {theme::kText, TextLook::Face::Code, 11}, left_ + kMargin);
    return;
  }
  y_ = top;
  lines(text, {theme::kText, TextLook::Face::Plain, 12}, left_ + kLabelWidth);
  y_ = std::max(y_, label_end);
}

void Panel::slider(const std::string& name, double fraction,
                   const std::function<void(double)>& on_move) {
  constexpr double kKnobRadius = 6;
  const Rect area = take(right_ - left_, kRowHeight);
  const Rect track{area.x + kKnobRadius, area.center().y - 2, area.width - 2 * kKnobRadius, 4};
  sketch_.fill(track, theme::kRaised, 2);
  sketch_.fill({track.x, track.y, track.width * fraction, track.height}, theme::kAccent, 2);
  sketch_.fill(circle_path({track.x + track.width * fraction, track.center().y}, kKnobRadius),
               is_hovered(area) ? theme::kText : theme::kAccent);
  controls_.push_back(
      {name, area, nullptr, [on_move, track](Point, Point pointer) {
         on_move(std::clamp((pointer.x - track.x) / std::max(1.0, track.width), 0.0, 1.0));
       }});
  end_row();
}

void Panel::pill(const Rect& area, Look look, Control control) {
  sketch_.fill(area, look == Look::Selected ? theme::kAccent : theme::kRaised, 6);
  if (look == Look::Disabled) return;
  if (is_hovered(area)) sketch_.fill(area, theme::faded(theme::kText, 0.12F), 6);
  control.area = area;
  controls_.push_back(std::move(control));
}

void Panel::button(const std::string& label, Look look, std::function<void()> on_press,
                   const std::string& name) {
  constexpr double kPadding = 8;
  const TextLook text = label_look(look, 12);
  row_gap_ = kGap;
  const Rect area =
      take(std::ceil(sketch_.lettering().width(label, text)) + 2 * kPadding, kButtonHeight);
  x_ += kGap;
  pill(area, look, {.name = name.empty() ? label : name, .on_press = std::move(on_press)});
  sketch_.write(label, {area.x + kPadding, area.center().y}, text);
}

void Panel::chip(const std::string& label, Look look, std::function<void()> on_press) {
  constexpr double kPadding = 6;
  constexpr double kChipHeight = 20;
  const TextLook text = label_look(look, 11);
  const std::string fitted = sketch_.lettering().fit(label, text, right_ - left_ - 2 * kPadding);
  row_gap_ = 4;
  const Rect area =
      take(std::ceil(sketch_.lettering().width(fitted, text)) + 2 * kPadding, kChipHeight);
  x_ += row_gap_;
  pill(area, look, {.name = label, .on_press = std::move(on_press)});
  sketch_.write(fitted, {area.x + kPadding, area.center().y}, text);
}

void Panel::note(std::string_view text) {
  text_ += text;
  const TextLook look{theme::kQuietText, TextLook::Face::Plain, 12};
  const Rect area =
      take(std::ceil(sketch_.lettering().width(text, look)) + 3 * kGap, kButtonHeight);
  sketch_.write(text, {area.x + kGap / 2, area.center().y}, look);
}

void Panel::checkbox(const std::string& name, bool is_on, std::function<void()> on_press) {
  const Rect area = take(kCheckboxWidth, kRowHeight);
  indent_ = x_ - left_ + kCheckboxWidth;
  const Rect box{area.x, area.y + 4, 14, 14};
  sketch_.fill(box, is_on ? theme::kAccent : theme::kQuietText, 3);
  if (is_on) {
    const Point corner = box.origin();
    sketch_.stroke(
        open_path({corner + Point{3.5, 7.5}, corner + Point{6, 10}, corner + Point{10.5, 4.5}}),
        {theme::kSurface, 1.75});
  } else {
    sketch_.fill(box.outset(-1), theme::kSurface, 2);
  }
  controls_.push_back({name, area, std::move(on_press)});
}

void Panel::skip_checkbox() {
  take(kCheckboxWidth, kRowHeight);
  indent_ = x_ - left_ + kCheckboxWidth;
}

void Panel::words(std::string_view text, const TextLook& look, std::optional<Control> control) {
  const std::string fitted =
      sketch_.lettering().fit(text, look, right_ - side_width_ - left_ - indent_);
  text_ += text;
  const Rect area = take(sketch_.lettering().width(fitted, look), kRowHeight);
  if (control) {
    control->area = area;
    if (is_hovered(area)) sketch_.fill(area.outset({-1, 1, -1, 1}), theme::kRaised, 4);
    controls_.push_back(std::move(*control));
  }
  sketch_.write(fitted, {area.x, area.center().y}, look);
}

}  // namespace askew::browser
