#include "paint/filters/filter_image.h"

#include <vector>

namespace askew::paint {
namespace {

// Which of `count` rows or columns stands for the one at `place`.
int index_within(std::int64_t place, std::int64_t count, FilterImage::Edge edge) {
  if (edge == FilterImage::Edge::Duplicate) {
    return static_cast<int>(std::clamp<std::int64_t>(place, 0, count - 1));
  }
  const std::int64_t period = edge == FilterImage::Edge::Wrap ? count : 2 * count;
  const std::int64_t phase = (place % period + period) % period;
  return static_cast<int>(phase < count ? phase : period - 1 - phase);
}

}  // namespace

FilterImage FilterImage::transparent(const PixelArea& area) {
  return area.empty() ? FilterImage{} : FilterImage{area, dom::Bitmap(area.width, area.height)};
}

FilterImage FilterImage::over(const PixelArea& wanted) const& {
  FilterImage result = transparent(wanted);
  result.in_linear_rgb = in_linear_rgb;
  const PixelArea common = area.intersected(wanted);
  for (int y = common.y; y < common.bottom(); ++y) {
    std::copy_n(bitmap.row(y - area.y) + (common.x - area.x), common.width,
                result.bitmap.row(y - wanted.y) + (common.x - wanted.x));
  }
  return result;
}

FilterImage FilterImage::over(const PixelArea& wanted) && {
  return area == wanted ? std::move(*this) : over(wanted);
}

FilterImage FilterImage::extended(const PixelArea& wanted, Edge edge) const {
  FilterImage result = transparent(wanted);
  result.in_linear_rgb = in_linear_rgb;
  if (area.empty() || wanted.empty()) return result;
  std::vector<int> columns(wanted.width);
  for (int x = 0; x < wanted.width; ++x) {
    columns[x] = index_within(std::int64_t{wanted.x} + x - area.x, area.width, edge);
  }
  for (int y = 0; y < wanted.height; ++y) {
    const std::uint32_t* from =
        bitmap.row(index_within(std::int64_t{wanted.y} + y - area.y, area.height, edge));
    std::ranges::transform(columns, result.bitmap.row(y), [from](int x) { return from[x]; });
  }
  return result;
}

}  // namespace askew::paint
