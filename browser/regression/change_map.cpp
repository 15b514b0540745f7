#include "browser/regression/change_map.h"

#include <algorithm>

namespace askew::browser {
namespace {

constexpr int kCell = 16;
constexpr int kCropMargin = 2 * kCell;
constexpr int kWidestGap = 4 * kCell;  // Changes that are further apart get a crop each.

}  // namespace

ChangeMap::ChangeMap(const PicturePair& pair)
    : size_{static_cast<double>(std::max(pair.expected.width, pair.actual.width)),
            static_cast<double>(std::max(pair.expected.height, pair.actual.height))},
      columns_((static_cast<int>(size_.width) + kCell - 1) / kCell),
      rows_((static_cast<int>(size_.height) + kCell - 1) / kCell),
      summed_areas_(static_cast<std::size_t>(columns_ + 1) * (rows_ + 1)) {
  const auto at = [&](int column, int row) -> int& {
    return summed_areas_[static_cast<std::size_t>(row) * (columns_ + 1) + column];
  };
  for_each_change(pair, [&](int x, int y, int difference) {
    if (difference > pair.color_tolerance) at(x / kCell + 1, y / kCell + 1) = 1;
  });
  for (int row = 1; row <= rows_; ++row) {
    for (int column = 1; column <= columns_; ++column) {
      at(column, row) += at(column - 1, row) + at(column, row - 1) - at(column - 1, row - 1);
    }
  }
}

int ChangeMap::changed_cells(const Rect& pixels) const {
  const Rect cells = pixels.intersected(Rect::at({}, size_)).scaled(1.0 / kCell).rounded_out();
  if (cells.empty()) return 0;
  const auto at = [&](double column, double row) {
    return summed_areas_.at(static_cast<std::size_t>(row * (columns_ + 1) + column));
  };
  return at(cells.right(), cells.bottom()) - at(cells.x, cells.bottom()) -
         at(cells.right(), cells.y) + at(cells.x, cells.y);
}

// The row of cells at `top` has a change.
Rect ChangeMap::crop_from(int top, Size largest) const {
  const Size room{largest.width - 2 * kCropMargin, largest.height - 2 * kCropMargin};
  Rect changes;
  for (double y = top; y < top + room.height; y += kCell) {
    if (!changes.empty() && y - changes.bottom() > kWidestGap) break;
    for (double x = 0; x < size_.width; x += kCell) {
      const Rect cell{x, y, kCell, kCell};
      if (changed_cells(cell) > 0 && changes.united(cell).width <= room.width) {
        changes = changes.united(cell);
      }
    }
  }
  return changes.outset(kCropMargin).intersected(Rect::at({}, size_));
}

std::vector<Rect> ChangeMap::crops(std::size_t count, Size largest) const {
  std::vector<Rect> found;
  const auto has_change = [&](double top, double height) {
    return changed_cells({0, top, size_.width, height}) > 0;
  };
  for (int top = 0; top < size_.height && found.size() < count; top += kCell) {
    const bool starts_stretch = has_change(top, kCell) && !has_change(top - kWidestGap, kWidestGap);
    if (starts_stretch) found.push_back(crop_from(top, largest));
  }
  return found;
}

}  // namespace askew::browser
