#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "browser/ui/sketch.h"
#include "browser/ui/text_editor.h"

namespace askew::browser {

// A part of the panel that the pointer can use.
struct Control {
  std::string name;
  Rect area;
  std::function<void()> on_press;
  // With where the press was and where the pointer is, for each move until the release.
  std::function<void(Point start, Point pointer)> on_drag;
  std::function<void()> on_click;  // For one that can be dragged, if it is released in place.
};

// Draws a column of text and controls from the top down, flowing from left to right within a row.
// It is made anew for each frame, and leaves behind the list of controls.
class Panel {
 public:
  enum class Look { Plain, Selected, Disabled };
  static constexpr TextLook kHintLook{theme::kQuietText, TextLook::Face::Plain, 12};
  static constexpr TextLook kCodeLook{theme::kText, TextLook::Face::Code, 12};

  Panel(Sketch& sketch, double scroll, std::optional<Point> pointer,
        std::vector<Control>& controls);

  // These take rows of their own.
  void heading(std::string_view text, std::string_view aside = {});
  void folding_heading(const std::string& text, bool& is_open);  // A press flips `is_open`.
  void caption(std::string_view code, std::string_view aside);
  void tree_row(const std::string& text, int depth, bool is_selected,
                std::function<void()> on_press);
  Rect field(const TextEditor& editor);
  void paragraph(std::string_view text, const TextLook& look);
  void fact(std::string_view label, std::string_view text);
  void slider(const std::string& name, double fraction, const std::function<void(double)>& on_move);

  // These flow.
  void button(const std::string& label, Look look, std::function<void()> on_press,
              const std::string& name = {});  // The control's name is its label, unless given.
  void chip(const std::string& label, Look look,
            std::function<void()> on_press);  // A small button.
  void note(std::string_view text);           // Beside buttons.
  void checkbox(const std::string& name, bool is_on, std::function<void()> on_press);
  void skip_checkbox();
  // With a `control`, the words can be pressed or dragged.
  void words(std::string_view text, const TextLook& look, std::optional<Control> control = {});
  // These two come first in their row: a bar in its margin, and a sign at its right end.
  void mark_row();
  void side_button(std::string_view sign, const std::string& name, std::function<void()> on_press);
  void end_row(double gap = 0);

  const std::string& text() const { return text_; }  // All that it has written, a row a line.
  double content_height() const { return y_ - top_; }

 private:
  Rect take(double width, double height);
  bool is_hovered(const Rect& area) const { return pointer_ && area.contains(*pointer_); }
  void pill(const Rect& area, Look look, Control control);
  void lines(std::string_view text, const TextLook& look, double left);

  Sketch& sketch_;
  std::optional<Point> pointer_;
  std::vector<Control>& controls_;
  const double top_;
  const double left_;
  const double right_;
  double x_;
  double y_;
  double indent_ = 0;  // Of the rest of a row that wraps.
  double row_height_ = 0;
  double side_width_ = 0;  // Taken from the right of this row.
  double row_gap_ = 0;     // Between this row and the next, if it wraps.
  std::string text_;
};

TextLook colored(TextLook look, const css::Color& color);
std::string file_and_line(const SourceLocation& where);  // The panel has no room for folders.

}  // namespace askew::browser
