#pragma once

#include <cstddef>
#include <vector>

#include "browser/regression/comparison.h"

namespace askew::browser {

// Where two pictures differ, on a coarse grid. Rectangles are in device pixels.
class ChangeMap {
 public:
  explicit ChangeMap(const PicturePair& pair);

  // How many cells that touch `pixels` hold a differing pixel. It takes constant time.
  int changed_cells(const Rect& pixels = Rect::everything()) const;

  // From the top down, up to `count` crops, each with a margin round one stretch of changes. Of a
  // stretch that is too large for `largest`, it is the start.
  std::vector<Rect> crops(std::size_t count, Size largest) const;

 private:
  Rect crop_from(int top, Size largest) const;

  Size size_;
  int columns_;
  int rows_;
  std::vector<int> summed_areas_;  // The changed cells above and to the left of each corner.
};

}  // namespace askew::browser
