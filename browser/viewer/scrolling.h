#pragma once

#include <optional>

#include "browser/page/page.h"

// Scrolling by the wheel, the keys and scrollbars. A scrollbar lies over its scroller's content, in
// the scroller's own plane, and takes no room.
namespace askew::browser {

class Sketch;

enum class Axis : std::uint8_t { Horizontal, Vertical };

Point offset_in_range(const transforms::Scroller& scroller);

// Moves the innermost scroller under `point` that can move that way, and says whether there was
// one. `pages` is in units of the scroller's height.
bool scroll_by(Page& page, std::optional<Point> point, Point pixels, double pages = 0);

bool is_in_sight(const transforms::Scene& scene, const css::StyledNode& node);
// The page's visible Scene if that holds all of `node`, and otherwise the whole Scene.
const transforms::Scene& scene_showing(Page& page, const css::StyledNode& node);

// From the layout coordinates of what is inside `node` to the viewport.
Matrix content_to_viewport(const transforms::Scene& scene, const css::StyledNode& node);

enum class Reveal : std::uint8_t { Nearest, Centered };
// Scrolls `node` and those round it, if they hide `rect`. That is in its content's coordinates.
void scroll_into_sight(Page& page, const css::StyledNode& node, const Rect& rect, Reveal reveal);
void scroll_into_sight(Page& page, const dom::Element& element);  // To the middle, if hidden.

void draw_scrollbars(Sketch& sketch, const transforms::Scene& scene, std::optional<Point> pointer);

// A scrollbar's thumb, held by the pointer.
class ThumbDrag {
 public:
  // Takes hold of the scrollbar at `point`, if there is one. Beside the thumb, the thumb jumps
  // there.
  static std::optional<ThumbDrag> start(Page& page, Point point);
  void move_to(Page& page, Point point) const;

  Point start_point() const { return start_point_; }

 private:
  const css::StyledNode* scroller_ = nullptr;
  Axis axis_ = Axis::Vertical;
  double grip_ = 0;  // How far along the thumb it is held.
  Point start_point_;
};

bool is_over_scrollbar(const transforms::Scene& scene, Point point);

}  // namespace askew::browser
