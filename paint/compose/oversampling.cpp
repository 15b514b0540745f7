#include "paint/compose/oversampling.h"

#include <cmath>

#include "geometry/projection.h"

namespace askew::paint {
namespace {

// The sine of the angle between the plane's axes on the screen. A ripmap's blur is wider than it
// need be by the inverse of this.
constexpr double kLeastSineForRipmap = 0.85;
// These bound the cost, which is paid in every frame.
constexpr double kMostSamples = 8192;
constexpr int kMostLevels = 2;

}  // namespace

Oversampling oversampling_for(const TileRequest& request) {
  const Point center = request.content.center();
  const Point origin = request.to_pixels.map(center);
  const Point x_axis = request.to_pixels.map(center + Point{1, 0}) - origin;
  const Point y_axis = request.to_pixels.map(center + Point{0, 1}) - origin;
  const auto square = [](double a, double b) { return a * a + b * b; };
  const double area = x_axis.x * y_axis.y - x_axis.y * y_axis.x;
  const double lengths = square(x_axis.x, x_axis.y) * square(y_axis.x, y_axis.y);
  if (!(area * area < kLeastSineForRipmap * kLeastSineForRipmap * lengths)) return {};

  // How many times more of the plane passes with each pixel across, or down, than along its length.
  const double width = std::sqrt(square(x_axis.x, y_axis.x));
  const double height = std::sqrt(square(x_axis.y, y_axis.y));
  const double longest = std::sqrt(square(width, height));
  const auto levels_for = [&](double extent) {
    const double levels = std::round(std::log2(extent * longest / std::abs(area)));
    return levels > 0 ? static_cast<int>(std::min<double>(levels, kMostLevels)) : 0;
  };
  Oversampling result{levels_for(height), levels_for(width)};
  const Rect pixels = project_bounds(request.to_pixels, request.content).outset(1);
  while (result.is_needed() && !(std::ldexp(pixels.width * pixels.height,
                                            result.x_levels + result.y_levels) <= kMostSamples)) {
    --(result.x_levels >= result.y_levels ? result.x_levels : result.y_levels);
  }
  return result;
}

}  // namespace askew::paint
