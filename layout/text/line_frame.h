#pragma once

#include "geometry/matrix.h"
#include "geometry/writing_mode.h"

// Text is set in the coordinates of its line: x runs towards line-right, and y towards line-under.
// They are those of the page, turned about its origin, so both have the same grid of pixels.
// https://drafts.csswg.org/css-writing-modes-4/#line-directions
namespace askew::layout {

inline Matrix line_to_page(WritingMode mode) {
  if (!is_vertical(mode)) return Matrix::affine(1, 0, 0, 1, 0, 0);
  const double turn = mode == WritingMode::SidewaysLr ? -1 : 1;
  return Matrix::affine(0, turn, -turn, 0, 0, 0);
}

inline Rect in_line_frame(const Rect& rect, WritingMode mode) {
  if (!is_vertical(mode)) return rect;
  if (mode == WritingMode::SidewaysLr) return {-rect.bottom(), rect.x, rect.height, rect.width};
  return {rect.y, -rect.right(), rect.height, rect.width};
}

inline Rect on_page(const Rect& in_line, WritingMode mode) {
  if (!is_vertical(mode)) return in_line;
  return in_line_frame(
      in_line, mode == WritingMode::SidewaysLr ? WritingMode::SidewaysRl : WritingMode::SidewaysLr);
}

}  // namespace askew::layout
