#pragma once

#include <optional>
#include <vector>

#include "geometry/path.h"

namespace askew::inline geometry {

// A place on a path, and the way in which the path runs there.
struct PathPoint {
  Point at;
  Point direction{1, 0};  // Of length 1.

  double degrees() const;  // Clockwise from the x axis.
};

// Finds points by their distance along a path. A move between subpaths has no length.
class PathRuler {
 public:
  explicit PathRuler(const Path& path);

  double length() const { return stretches_.empty() ? 0 : stretches_.back().distance_at_end; }
  std::vector<double> vertex_distances() const;  // From 0 to the length.
  // The nearest end, for a distance beyond it. A corner belongs to the segment that leads to it.
  PathPoint point_at(double distance) const;
  // Puts the origin there, with x along the path. Nothing beyond its ends.
  std::optional<Matrix> frame_at(double distance) const;

 private:
  struct Stretch {
    Point from;
    Path::Segment segment;
    double distance_at_end = 0;
  };

  Point start_;
  std::vector<Stretch> stretches_;  // The segments that have a length.
};

}  // namespace askew::inline geometry
