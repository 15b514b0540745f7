#pragma once

#include <optional>

#include "browser/page/page.h"
#include "browser/ui/text_editor.h"

namespace askew::browser {

class Sketch;

// Joins a TextEditor to the page's text field or area that has the focus. Points are in the
// viewport's CSS pixels.
class FieldInput {
 public:
  FieldInput(Page& page, const dom::Element& field);

  const dom::Element& field() const { return field_; }
  TextEditor& editor() { return editor_; }

  bool press_key(const KeyPressed& key);  // Says whether it took the key.
  void compose(const TextComposed& composed);
  void press(Point point, int clicks, bool extends_selection);

  std::optional<Rect> caret_in_viewport() const;  // Nothing while the field is out of sight.
  void draw(Sketch& sketch) const;  // The caret, the selection and what is being composed.

 private:
  void show_changes();

  Page& page_;
  const dom::Element& field_;
  TextEditor editor_;
};

}  // namespace askew::browser
