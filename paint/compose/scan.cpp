#include "paint/compose/scan.h"

#include <algorithm>
#include <array>

namespace askew::paint {
namespace {

// The first column from `low` to `high` whose centre is at or after x.
int first_column_from(double x, int low, int high) {
  const double edge = x - 0.5;
  if (!(edge > low)) return low;
  if (edge >= high) return high;
  const int whole = static_cast<int>(edge);
  return whole < edge ? whole + 1 : whole;
}

bool keeps_row(const Linear& level, double y) {
  const double side = level.b * y + level.c;
  return side > 0 || (side == 0 && level.b > 0);
}

// Where a region starts and ends on a few rows, along the lines through their pixels' centres. The
// loops have a fixed length so that the compiler vectorises them.
class RowSpans {
 public:
  static constexpr int kRows = 16;

  RowSpans(int top, const Rect& window) : top_(top), window_(window) {
    for (int i = 0; i < kRows; ++i) y_[i] = top + i + 0.5;
    left_.fill(window.x);
    right_.fill(window.right());
  }

  void narrow(const Linear& half_plane) {
    if (half_plane.a == 0) {
      for (int i = 0; i < kRows; ++i) {
        right_[i] = keeps_row(half_plane, y_[i]) ? right_[i] : window_.x;
      }
      return;
    }
    // Negating the half-plane changes none of these bits, so both sides find the same crossing.
    const double slope = -half_plane.b / half_plane.a;
    const double intercept = -half_plane.c / half_plane.a;
    const auto crossing = [&](int i) { return slope * y_[i] + intercept; };
    if (half_plane.a > 0) {
      for (int i = 0; i < kRows; ++i) left_[i] = crossing(i) > left_[i] ? crossing(i) : left_[i];
    } else {
      for (int i = 0; i < kRows; ++i) right_[i] = crossing(i) < right_[i] ? crossing(i) : right_[i];
    }
  }

  void add_to(std::vector<PixelRun>& runs) const {
    const int low = static_cast<int>(window_.x);
    const int high = static_cast<int>(window_.right());
    const int count = std::min(kRows, static_cast<int>(window_.bottom()) - top_);
    for (int i = 0; i < count; ++i) {
      const int begin = first_column_from(left_[i], low, high);
      const int end = first_column_from(right_[i], low, high);
      if (begin < end) runs.push_back({top_ + i, begin, end});
    }
  }

 private:
  int top_;
  Rect window_;
  std::array<double, kRows> y_;
  std::array<double, kRows> left_;
  std::array<double, kRows> right_;
};

}  // namespace

void scan_region(std::span<const Linear> half_planes, const Rect& window,
                 std::vector<PixelRun>& runs) {
  if (window.empty()) return;
  for (int top = static_cast<int>(window.y); top < window.bottom(); top += RowSpans::kRows) {
    RowSpans rows(top, window);
    for (const Linear& half_plane : half_planes) rows.narrow(half_plane);
    rows.add_to(runs);
  }
}

Linear pulled_back(const Linear& half_plane, const Matrix& to_old) {
  const auto column = [&](int c) {
    return half_plane.a * to_old.at(0, c) + half_plane.b * to_old.at(1, c) +
           half_plane.c * to_old.at(3, c);
  };
  return {column(0), column(1), column(3)};
}

}  // namespace askew::paint
