#pragma once

#include <memory>
#include <optional>

#include "browser/viewer/frames/frame_page.h"
#include "browser/viewer/page_input.h"

namespace askew::browser {

class Lettering;

// A frame that the user has reached. It runs a Page of its own, whose picture the parent draws in
// place of the still one. The window's page is called the top page, and `top_time` is its time.
class LiveFrame {
 public:
  // `parent` is null if `parent_page` is the top page. The frame's own time starts at zero.
  LiveFrame(std::unique_ptr<Page> page, LiveFrame* parent, Page& parent_page,
            const dom::Element& owner, double top_time);

  Page& page() const { return *page_; }
  PageInput& input() { return input_; }
  LiveFrame* parent() const { return parent_; }
  const dom::Element& owner() const { return *owner_.element; }  // Such as an <iframe>.
  bool contains(const LiveFrame* other) const;                   // A frame contains itself.
  bool is_displayed() const;

  // Each takes a point to the frame's viewport, or past its sides.
  std::optional<Point> from_parent(Point point) const;
  std::optional<Point> from_top(Point point) const;
  Rect to_parent(const Rect& rect) const;
  // Scrolls the pages round the frame, if they hide this part of its viewport.
  void reveal(const Rect& rect) const;

  void advance_to(double top_time);
  std::optional<double> next_change() const;  // As a `top_time`.

  // Takes the size, scale and media that the parent now gives it.
  void follow_parent();
  // Hands the parent the frame's picture, if that has changed.
  void draw(Lettering& lettering);
  void restore_still_picture() const { parent_page_.show_in_frame(owner_, nullptr); }

 private:
  std::optional<FramePlace> place() const;
  void show(const dom::Bitmap& bitmap);

  std::unique_ptr<Page> page_;
  LiveFrame* parent_;
  Page& parent_page_;
  const css::StyledNode& owner_;
  PageClock clock_;
  PageInput input_;
  bool is_in_sight_ = false;
  std::shared_ptr<const dom::Image> picture_;
};

}  // namespace askew::browser
