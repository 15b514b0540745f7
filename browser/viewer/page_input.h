#pragma once

#include <optional>

#include "browser/ui/events.h"
#include "browser/ui/page_clock.h"
#include "browser/viewer/forms/form_input.h"
#include "browser/viewer/reading/selection.h"
#include "browser/viewer/scrolling.h"

namespace askew::browser {

// The pointer and the keys as one page feels them: hover, clicks, focus, selection and scrolling.
// Points are in the viewport's CSS pixels.
class PageInput {
 public:
  PageInput(Page& page, PageClock& clock)
      : page_(page), clock_(clock), forms_(page), selection_(page) {}

  // Nothing when the pointer is not over the page.
  void move(std::optional<Point> point);
  void press(Point point, const ButtonPressed& press);
  // Gives the element that was clicked, if the press and the release were both within it.
  const dom::Element* release();
  std::optional<dom::Url> click(const dom::Element& element);  // See Page::click().
  // These two say whether anything in the page could move that way.
  bool turn_wheel(const WheelTurned& wheel);
  bool scroll_by_key(const KeyPressed& key);
  // Offers the key to the control that has the focus, and says whether that took it.
  bool press_key_in_control(const KeyPressed& key);
  void compose(const TextComposed& composed);
  bool close_top_layer();  // Says whether there was a dialog or a popover to close.
  const dom::Element* element_clicked_by(const KeyPressed& key) const;
  void focus_by_key(const dom::Element& element);
  void blur();  // For when the focus goes to another page.

  // Null where a scrollbar or an open menu takes the pointer.
  const layout::Fragment* fragment_under(std::optional<Point> point);
  std::optional<Point> pointer() const { return pointer_; }
  bool is_dragging() const { return drag_ || forms_.is_dragging() || selection_.is_dragging(); }
  FieldInput* focused_field() { return forms_.focused_field(); }
  Selection& selection() { return selection_; }

  // Call for each frame: boxes may have moved under a pointer that has not. A `pinned` element is
  // hovered wherever the pointer is.
  void update_hover(const dom::Element* pinned);

  css::Cursor cursor() const { return cursor_; }
  const dom::Element* hovered_link() const { return link_; }
  bool has_marks() { return forms_.has_marks() || !selection_.empty(); }
  void draw_marks(Sketch& sketch);  // The selection, the caret and an open menu.
  void draw_scrollbars(Sketch& sketch) const;
  bool shows_scrollbars() const;

 private:
  void change(const dom::Interaction& interaction);
  void drag_selection(Point point);
  bool scroll(Point pixels, double pages = 0);

  Page& page_;
  PageClock& clock_;
  FormInput forms_;
  Selection selection_;
  std::optional<Point> pointer_;
  std::optional<ThumbDrag> drag_;
  css::Cursor cursor_ = css::Cursor::Default;
  const dom::Element* link_ = nullptr;
  bool has_scrolled_ = false;
};

}  // namespace askew::browser
