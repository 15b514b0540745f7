#include "paint/effects/coverage.h"

#include <utility>

#include "geometry/bezier.h"

namespace askew::paint {
namespace {

// How far, in pixels, a chord may stray from its curve.
constexpr double kFlatness = 0.02;
constexpr double kMostChordsPerCurve = 256;

double length_of(Point offset) { return std::sqrt(offset.x * offset.x + offset.y * offset.y); }

void add_chords(std::vector<Point>& corners, const Path::Segment& curve) {
  const Point from = corners.back();
  // Wang's formula bounds the error by the second differences of the control points.
  const double bend = std::max(length_of(from - curve.control1 * 2 + curve.control2),
                               length_of(curve.control1 - curve.control2 * 2 + curve.to));
  const double needed = std::ceil(std::sqrt(0.75 * bend / kFlatness));
  const int chords = static_cast<int>(needed < kMostChordsPerCurve ? needed : kMostChordsPerCurve);
  for (int i = 1; i < chords; ++i) corners.push_back(point_on_curve(from, curve, 1.0 * i / chords));
  corners.push_back(curve.to);
}

// For each pixel, how much its coverage exceeds that of the pixel to its left. Every edge covers
// or uncovers all that lies to its right, so summing along a row gives the area inside.
class CoverageSteps {
 public:
  CoverageSteps(int width, int height)
      : width_(width), height_(height), steps_(static_cast<std::size_t>(width + 2) * height) {}

  void add_edge(Point from, Point to) {
    const double sign = from.y < to.y ? 1 : -1;
    if (sign < 0) std::swap(from, to);
    const double slope = (to.x - from.x) / (to.y - from.y);
    if (!std::isfinite(slope) || to.y <= 0 || from.y >= height_) return;
    const double end = std::min<double>(to.y, height_);
    for (double top = std::max(from.y, 0.0); top < end;) {
      const int y = static_cast<int>(top);
      const double bottom = std::min<double>(y + 1, end);
      const double x_top = from.x + (top - from.y) * slope;
      const double x_bottom = from.x + (bottom - from.y) * slope;
      add_within_row(row(y), std::min(x_top, x_bottom), std::max(x_top, x_bottom),
                     sign * (bottom - top));
      top = bottom;
    }
  }

  void sum_row(int y, std::uint8_t* levels) {
    const float* steps = row(y);
    float covered = 0;
    for (int x = 0; x < width_; ++x) {
      covered += steps[x];
      levels[x] = static_cast<std::uint8_t>(round_level(std::min(std::abs(covered), 1.0F) * 255));
    }
  }

 private:
  float* row(int y) { return steps_.data() + static_cast<std::size_t>(y) * (width_ + 2); }

  // A piece of an edge that lies in one pixel, round `x`.
  static void add_within_pixel(float* steps, double x, double rise) {
    const int column = static_cast<int>(x);
    const double passed_on = rise * (x - column);
    steps[column] += static_cast<float>(rise - passed_on);
    steps[column + 1] += static_cast<float>(passed_on);
  }

  void add_within_row(float* steps, double left, double right, double rise) const {
    constexpr double kUpright = 1e-6;
    if (!(left < width_)) return;
    if (right <= 0 || right - left < kUpright) {
      add_within_pixel(steps, std::max(left, 0.0), rise);
      return;
    }
    const double rise_per_pixel = rise / (right - left);
    if (left < 0) add_within_pixel(steps, 0, -left * rise_per_pixel);
    const double end = std::min<double>(right, width_);
    for (double x = std::max(left, 0.0); x < end;) {
      const double next = std::min<double>(static_cast<int>(x) + 1, end);
      add_within_pixel(steps, (x + next) / 2, (next - x) * rise_per_pixel);
      x = next;
    }
  }

  int width_;
  int height_;
  std::vector<float> steps_;
};

}  // namespace

void Coverage::add(const Coverage& other, int dx, int dy) {
  const PixelArea common = area_.intersected(other.area_.moved(dx, dy));
  for (int y = common.y; y < common.bottom(); ++y) {
    const std::uint8_t* from = other.at(common.x - dx, y - dy);
    std::uint8_t* to = at(common.x, y);
    // A sum, so that shapes that abut within a pixel leave no seam.
    for (int x = 0; x < common.width; ++x) {
      to[x] = static_cast<std::uint8_t>(std::min(to[x] + from[x], 255));
    }
  }
}

void Coverage::invert() {
  for (std::uint8_t& level : levels_) level = static_cast<std::uint8_t>(~level);
}

std::vector<std::vector<Point>> flatten(const Path& path) {
  std::vector<std::vector<Point>> polygons;
  for (const Path::Segment& segment : path.segments()) {
    if (segment.verb == Path::Verb::Move || polygons.empty()) {
      polygons.emplace_back().push_back(segment.to);
    } else if (segment.verb == Path::Verb::Curve) {
      add_chords(polygons.back(), segment);
    } else if (segment.verb == Path::Verb::Line) {
      polygons.back().push_back(segment.to);
    }
  }
  for (std::vector<Point>& corners : polygons) corners.push_back(corners.front());
  return polygons;
}

Coverage rasterize(const Path& path, const PixelArea& area) {
  if (area.empty()) return {};
  CoverageSteps steps(area.width, area.height);
  const Point origin = area.rect().origin();
  for (const std::vector<Point>& corners : flatten(path)) {
    for (std::size_t i = 1; i < corners.size(); ++i) {
      steps.add_edge(corners[i - 1] - origin, corners[i] - origin);
    }
  }
  Coverage coverage(area);
  for (int y = 0; y < area.height; ++y) steps.sum_row(y, coverage.at(area.x, area.y + y));
  return coverage;
}

}  // namespace askew::paint
