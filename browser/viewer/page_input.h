#pragma once

#include <optional>

#include "browser/ui/events.h"
#include "browser/viewer/scrolling.h"
#include "browser/viewer/tab.h"

namespace askew::browser {

// The pointer and the keys as one page feels them: hover, clicks, focus and scrolling. Points are
// in the viewport's CSS pixels.
class PageInput {
 public:
  PageInput(Page& page, PageClock& clock) : page_(page), clock_(clock) {}

  // Nothing when the pointer is not over the page.
  void move(std::optional<Point> point);
  void press(Point point);
  // Gives the element that was clicked, if the press and the release were both within it.
  const dom::Element* release();
  void turn_wheel(const WheelTurned& wheel);
  // Gives the element that the key clicks, if any.
  const dom::Element* press_key(const KeyPressed& key);
  std::optional<Point> pointer() const { return pointer_; }
  bool is_dragging() const { return drag_.has_value(); }

  // Call for each frame: boxes may have moved under a pointer that has not. A `pinned` element is
  // hovered wherever the pointer is.
  void update_hover(const dom::Element* pinned);

  css::Cursor cursor() const { return cursor_; }
  const dom::Element* hovered_link() const { return link_; }
  void draw_scrollbars(Sketch& sketch) const;
  bool shows_scrollbars() const;

 private:
  void change(const dom::Interaction& interaction);
  void move_focus(int step);
  void scroll_into_view(const dom::Element& element);
  void scroll(Point pixels, double pages = 0);

  Page& page_;
  PageClock& clock_;
  std::optional<Point> pointer_;
  std::optional<ThumbDrag> drag_;
  css::Cursor cursor_ = css::Cursor::Default;
  const dom::Element* link_ = nullptr;
  bool has_scrolled_ = false;
};

}  // namespace askew::browser
