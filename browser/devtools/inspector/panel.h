#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "browser/ui/sketch.h"

namespace askew::browser {

// A part of the panel that the pointer can use.
struct Control {
  std::string name;
  Rect area;
  std::function<void()> on_press;
  // With where the press was and where the pointer is, for each move until the release.
  std::function<void(Point start, Point pointer)> on_drag;
};

// Draws a column of text and controls from the top down, flowing from left to right within a row.
// It is made anew for each frame, and leaves behind the list of controls.
class Panel {
 public:
  enum class Look { Plain, Selected, Disabled };

  Panel(Sketch& sketch, double scroll, std::optional<Point> pointer,
        std::vector<Control>& controls);

  // These take rows of their own.
  void heading(std::string_view text, std::string_view aside = {});
  void paragraph(std::string_view text, const TextLook& look);
  void fact(std::string_view label, std::string_view text);
  void slider(const std::string& name, double fraction, const std::function<void(double)>& on_move);

  // These flow.
  void button(const std::string& label, Look look, std::function<void()> on_press);
  void note(std::string_view text);  // Beside buttons.
  void checkbox(const std::string& name, bool is_on, std::function<void()> on_press);
  void skip_checkbox();
  // With a `control`, the words can be pressed or dragged.
  void words(std::string_view text, const TextLook& look, std::optional<Control> control = {});
  void end_row(double gap = 0);

  double content_height() const { return y_ - top_; }

 private:
  Rect take(double width, double height);
  bool is_hovered(const Rect& area) const { return pointer_ && area.contains(*pointer_); }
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
};

}  // namespace askew::browser
