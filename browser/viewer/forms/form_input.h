#pragma once

#include <optional>

#include "browser/viewer/forms/field_input.h"
#include "browser/viewer/forms/select_menu.h"

namespace askew::browser {

// What the pointer and the keys do to a page's form controls, beyond a click. Points are in the
// viewport's CSS pixels.
class FormInput {
 public:
  explicit FormInput(Page& page) : page_(page) {}

  // Each says whether a control took the event.
  bool press(const dom::Element* target, Point point, const ButtonPressed& press);
  bool press_key(const KeyPressed& key);
  bool turn_wheel(const WheelTurned& wheel);
  void move(Point point);
  void release() { dragged_ = nullptr; }
  bool is_dragging() const { return dragged_ != nullptr; }
  bool has_open_menu() const { return menu_ && menu_->is_open(); }
  void close_menu() { menu_.reset(); }

  FieldInput* focused_field();  // Null unless the focus is in one that takes text.
  bool has_marks() { return has_open_menu() || focused_field(); }
  void draw(Sketch& sketch);

 private:
  void focus_by_pointer(const dom::Element& control);
  bool press_arrow(const dom::Element& control, Key key);

  Page& page_;
  std::optional<FieldInput> field_;
  std::optional<SelectMenu> menu_;
  const dom::Element* dragged_ = nullptr;
  Point last_point_;
};

}  // namespace askew::browser
