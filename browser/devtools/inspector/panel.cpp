#include "browser/devtools/inspector/panel.h"

#include <algorithm>
#include <cmath>

namespace askew::browser {
namespace {

constexpr double kMargin = 16;
constexpr double kGap = 6;
constexpr double kRowHeight = 22;
constexpr double kButtonHeight = 26;
constexpr double kCheckboxWidth = 22;
constexpr double kLabelWidth = 84;

double line_height(const TextLook& look) { return std::round(look.size * 1.42); }

// Rows of a matrix are set out with runs of spaces.
bool is_tabular(std::string_view text) { return text.find("  ") != text.npos; }

}  // namespace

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
  if (x_ + width > right_ && x_ > left_ + indent_) {
    y_ += row_height_ + (height == kButtonHeight ? kGap : 0);
    x_ = left_ + indent_;
  }
  row_height_ = std::max(row_height_, height);
  x_ += width;
  return {x_ - width, y_, width, height};
}

void Panel::end_row(double gap) {
  y_ += row_height_ + gap;
  x_ = left_;
  indent_ = row_height_ = 0;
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

void Panel::lines(std::string_view text, const TextLook& look, double left) {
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
  const TextLook label_look{theme::kQuietText, TextLook::Face::Plain, 12};
  for (const std::string_view line :
       sketch_.lettering().wrap(label, label_look, kLabelWidth - kGap)) {
    sketch_.write(line, {left_, y_ + line_height(label_look) / 2}, label_look);
    y_ += line_height(label_look);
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

void Panel::button(const std::string& label, Look look, std::function<void()> on_press) {
  constexpr double kPadding = 10;
  TextLook text{theme::kText, TextLook::Face::Plain, 12};
  const Rect area =
      take(std::ceil(sketch_.lettering().width(label, text)) + 2 * kPadding, kButtonHeight);
  x_ += kGap;
  if (look == Look::Selected) text.color = theme::kSurface;
  if (look == Look::Disabled) text.color = theme::faded(theme::kQuietText, 0.6F);
  sketch_.fill(area, look == Look::Selected ? theme::kAccent : theme::kRaised, 6);
  if (look != Look::Disabled) {
    if (is_hovered(area)) sketch_.fill(area, theme::faded(theme::kText, 0.12F), 6);
    controls_.push_back({label, area, std::move(on_press)});
  }
  sketch_.write(label, {area.x + kPadding, area.center().y}, text);
}

void Panel::note(std::string_view text) {
  const TextLook look{theme::kQuietText, TextLook::Face::Plain, 12};
  const Rect area =
      take(std::ceil(sketch_.lettering().width(text, look)) + 3 * kGap, kButtonHeight);
  sketch_.write(text, {area.x + kGap / 2, area.center().y}, look);
}

void Panel::checkbox(const std::string& name, bool is_on, std::function<void()> on_press) {
  const Rect area = take(kCheckboxWidth, kRowHeight);
  indent_ = 2 * kCheckboxWidth;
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
  indent_ = 2 * kCheckboxWidth;
}

void Panel::words(std::string_view text, const TextLook& look, std::optional<Control> control) {
  const std::string fitted = sketch_.lettering().fit(text, look, right_ - left_ - indent_);
  const Rect area = take(sketch_.lettering().width(fitted, look), kRowHeight);
  if (control) {
    control->area = area.outset({-1, 3, -1, 3});
    if (is_hovered(control->area)) sketch_.fill(control->area, theme::kRaised, 4);
    controls_.push_back(std::move(*control));
  }
  sketch_.write(fitted, {area.x, area.center().y}, look);
}

}  // namespace askew::browser
