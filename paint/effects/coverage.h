#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "geometry/path.h"
#include "paint/effects/pixels.h"

namespace askew::paint {

// How much of each pixel of an area is covered, from 0 to 255: Cairo's A8, with a position.
class Coverage {
 public:
  Coverage() = default;
  explicit Coverage(const PixelArea& area)
      : area_(area),
        stride_((area.width + 3) / 4 * 4),
        levels_(static_cast<std::size_t>(stride_) * area.height) {}

  const PixelArea& area() const { return area_; }
  int stride() const { return stride_; }
  std::size_t bytes() const { return levels_.size(); }
  std::span<std::uint8_t> levels() { return levels_; }
  // The level at a point of the area, followed by the rest of its row.
  std::uint8_t* at(int x, int y) { return levels_.data() + index_of(x, y); }
  const std::uint8_t* at(int x, int y) const { return levels_.data() + index_of(x, y); }

  // Lays `other`, moved by (dx, dy), over this.
  void add(const Coverage& other, int dx, int dy);
  void invert();

 private:
  std::size_t index_of(int x, int y) const {
    return static_cast<std::size_t>(y - area_.y) * stride_ + (x - area_.x);
  }

  PixelArea area_;
  int stride_ = 0;
  std::vector<std::uint8_t> levels_;
};

// The corners of polygons that follow `path`, each closed by repeating its first corner.
std::vector<std::vector<Point>> flatten(const Path& path);

// The exact share of each pixel of `area` that lies inside `path`. Unlike Cairo's sampling it
// treats both axes alike, so a quarter turn of the path is a quarter turn of the result.
Coverage rasterize(const Path& path, const PixelArea& area);

}  // namespace askew::paint
