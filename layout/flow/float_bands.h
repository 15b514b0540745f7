#pragma once

#include <limits>
#include <optional>
#include <vector>

#include "css/values/keywords.h"
#include "geometry/rect.h"
#include "layout/logical_geometry.h"

namespace askew::layout {

// The floats of one block formatting context, as bands that each leave one stretch free. Floats
// arrive from the top down, so only the last few bands ever change.
class FloatBands {
 public:
  static constexpr double kNowhere = -std::numeric_limits<double>::infinity();

  void add(css::Float side, const LogicalRect& margin_box);

  bool empty() const { return last_start_ == kNowhere; }
  // What floats leave of `container` all the way from `block_start` to `block_start + height`.
  Room room(double block_start, double block_size, Room container) const;
  // The first y below this one at which the room changes.
  std::optional<double> next_edge(double y) const;
  // The lowest margin edge of the floats on these sides; kNowhere if there are none.
  double block_end(css::Clear sides) const;
  double last_start() const { return last_start_; }

  // To try floats in one place and then take them back: `changeable_part` is a cheap copy of all
  // that later floats can alter.
  FloatBands changeable_part() const;
  void restore(const FloatBands& part);

 private:
  struct Band {
    double block_start = kNowhere;  // It ends where the next one starts.
    Room free{kNowhere, -kNowhere};
  };

  std::size_t index_at(double y) const;
  std::size_t split_at(double y);

  std::vector<Band> bands_{Band{}};
  double last_start_ = kNowhere;
  double left_end_ = kNowhere;
  double right_end_ = kNowhere;
};

}  // namespace askew::layout
