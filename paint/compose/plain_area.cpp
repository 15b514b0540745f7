#include "paint/compose/plain_area.h"

#include <cstring>

namespace askew::paint {

Rect find_plain_area(const dom::Bitmap& texture) {
  constexpr int kSmallestSide = 12;
  if (std::min(texture.width, texture.height) < kSmallestSide) return {};
  const std::uint32_t* middle = texture.row(texture.height / 2);
  int left = texture.width / 2;
  int right = left + 1;
  const std::uint32_t color = middle[left];
  while (left > 0 && middle[left - 1] == color) --left;
  while (right < texture.width && middle[right] == color) ++right;

  const auto is_plain = [&](int y) {
    return std::memcmp(texture.row(y) + left, middle + left, (right - left) * sizeof(color)) == 0;
  };
  int top = texture.height / 2;
  int bottom = top + 1;
  while (top > 0 && is_plain(top - 1)) --top;
  while (bottom < texture.height && is_plain(bottom)) ++bottom;
  if (std::min(right - left, bottom - top) < kSmallestSide) return {};
  return Rect::from_sides(left, top, right, bottom);
}

}  // namespace askew::paint
