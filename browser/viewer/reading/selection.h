#pragma once

#include <optional>

#include "browser/page/page.h"
#include "browser/ui/events.h"
#include "browser/viewer/reading/page_text.h"

namespace askew::browser {

class Sketch;

// The text of a page that the user has selected. Points are in the viewport's CSS pixels.
class Selection {
 public:
  explicit Selection(Page& page) : page_(page) {}

  // One click starts at a character, two at a word and three at a paragraph. A drag then grows by
  // the same unit, and so does a click with Shift.
  void press(Point point, const ButtonPressed& press);
  void drag_to(Point point);
  void release() { text_.reset(); }
  bool is_dragging() const { return text_.has_value(); }
  void select_all();
  void clear() { range_.reset(); }

  bool empty() const { return !range_; }
  std::string text() const;
  void draw(Sketch& sketch) const;

 private:
  layout::TextSpan unit_at(const layout::TextPosition& position) const;

  Page& page_;
  std::optional<TextRange> range_;
  std::optional<layout::TextPosition> anchor_;
  int clicks_ = 1;
  std::optional<PageText> text_;  // While the button is down.
};

}  // namespace askew::browser
