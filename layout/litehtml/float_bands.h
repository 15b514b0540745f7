#pragma once

#include <limits>
#include <optional>
#include <vector>

#include "css/values/keywords.h"
#include "geometry/rect.h"

// Corrects litehtml's list of floats. It scans every float for every question, which is quadratic,
// and looks at one y at a time, so a tall line or box runs into a float that starts lower down.
namespace askew::layout {

// A horizontal stretch.
struct Room {
  double left = 0;
  double right = 0;

  double width() const { return right - left; }
  bool operator==(const Room&) const = default;
};

// The floats of one block formatting context, as bands that each leave one stretch free. Floats
// arrive from the top down, so only the last few bands ever change.
class FloatBands {
 public:
  static constexpr double kNowhere = -std::numeric_limits<double>::infinity();

  void add(css::Float side, const Rect& margin_box);

  bool empty() const { return last_top_ == kNowhere; }
  // What floats leave of `container` all the way from `top` to `top + height`.
  Room room(double top, double height, Room container) const;
  // The first y below this one at which the room changes.
  std::optional<double> next_edge(double y) const;
  // The lowest margin edge of the floats on these sides; kNowhere if there are none.
  double bottom(css::Clear sides) const;
  double last_top() const { return last_top_; }

  // To try floats in one place and then take them back: `changeable_part` is a cheap copy of all
  // that later floats can alter.
  FloatBands changeable_part() const;
  void restore(const FloatBands& part);

 private:
  struct Band {
    double top = kNowhere;  // It ends where the next one starts.
    Room free{kNowhere, -kNowhere};
  };

  std::size_t index_at(double y) const;
  std::size_t split_at(double y);

  std::vector<Band> bands_{Band{}};
  double last_top_ = kNowhere;
  double left_bottom_ = kNowhere;
  double right_bottom_ = kNowhere;
};

}  // namespace askew::layout
