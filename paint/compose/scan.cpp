#include "paint/compose/scan.h"

#include <algorithm>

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

void narrow(std::span<PixelRun> rows, const Linear& half_plane) {
  if (half_plane.a == 0) {
    for (PixelRun& row : rows) {
      if (!keeps_row(half_plane, row.y + 0.5)) row.end = row.begin;
    }
    return;
  }
  // Negating the half-plane changes none of these bits, so both sides find the same crossing.
  const double slope = -half_plane.b / half_plane.a;
  const double intercept = -half_plane.c / half_plane.a;
  for (PixelRun& row : rows) {
    const int crossing = first_column_from(slope * (row.y + 0.5) + intercept, row.begin, row.end);
    (half_plane.a > 0 ? row.begin : row.end) = crossing;
  }
}

}  // namespace

void scan_region(std::span<const Linear> half_planes, const Rect& window,
                 std::vector<PixelRun>& runs) {
  if (window.empty()) return;
  const std::size_t first = runs.size();
  for (int y = static_cast<int>(window.y); y < static_cast<int>(window.bottom()); ++y) {
    runs.push_back({y, static_cast<int>(window.x), static_cast<int>(window.right())});
  }
  const std::span<PixelRun> rows = std::span(runs).subspan(first);
  const auto corners = window.corners();
  for (const Linear& half_plane : half_planes) {
    const auto is_inside = [&](Point corner) { return half_plane.at(corner) > 0; };
    if (!std::all_of(corners.begin(), corners.end(), is_inside)) narrow(rows, half_plane);
  }
  const auto kept_end = std::remove_if(rows.begin(), rows.end(),
                                       [](const PixelRun& run) { return run.begin == run.end; });
  runs.resize(first + (kept_end - rows.begin()));
}

Linear pulled_back(const Linear& half_plane, const Matrix& to_old) {
  const auto column = [&](int c) {
    return half_plane.a * to_old.at(0, c) + half_plane.b * to_old.at(1, c) +
           half_plane.c * to_old.at(3, c);
  };
  return {column(0), column(1), column(3)};
}

}  // namespace askew::paint
