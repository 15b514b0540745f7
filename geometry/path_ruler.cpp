#include "geometry/path_ruler.h"

#include <algorithm>
#include <cmath>

#include "geometry/bezier.h"

namespace askew::inline geometry {
namespace {

double norm(Point vector) { return std::hypot(vector.x, vector.y); }

// A cubic Bézier curve, with a parameter from 0 to 1.
class Cubic {
 public:
  Cubic(Point from, const Path::Segment& curve)
      : points_{from, curve.control1, curve.control2, curve.to} {}

  Point velocity(double t) const {
    const double s = 1 - t;
    return (points_[1] - points_[0]) * (3 * s * s) + (points_[2] - points_[1]) * (6 * s * t) +
           (points_[3] - points_[2]) * (3 * t * t);
  }

  // A control point that lies on its end leaves no velocity there, but there is some just beside.
  Point tangent(double t) const {
    constexpr double kNudge = 1e-6;
    const Point exact = velocity(t);
    return norm(exact) > 0 ? exact : velocity(t < 0.5 ? t + kNudge : t - kNudge);
  }

  double length() const {
    double sum = 0;
    for (int i = 0; i < kPieces; ++i) sum += length_between(i * kStep, (i + 1) * kStep);
    return sum;
  }

  double parameter_at(double distance) const {
    constexpr int kHalvings = 40;
    double start = 0;
    for (int i = 1; i < kPieces; ++i) {
      const double piece = length_between(start, start + kStep);
      if (distance <= piece) break;
      distance -= piece;
      start += kStep;
    }
    double low = start;
    double high = start + kStep;
    for (int i = 0; i < kHalvings; ++i) {
      const double middle = (low + high) / 2;
      (length_between(start, middle) < distance ? low : high) = middle;
    }
    return high;
  }

 private:
  // With this many, a quarter circle is measured to one part in a billion.
  static constexpr int kPieces = 8;
  static constexpr double kStep = 1.0 / kPieces;

  // Gauss-Legendre quadrature with three points.
  double length_between(double from, double to) const {
    const double middle = (from + to) / 2;
    const double reach = (to - from) / 2 * std::sqrt(3.0 / 5);
    const double sides = norm(velocity(middle - reach)) + norm(velocity(middle + reach));
    return (to - from) * (5 * sides + 8 * norm(velocity(middle))) / 18;
  }

  std::array<Point, 4> points_;
};

PathPoint heading(Point at, Point vector) {
  const double length = norm(vector);
  return std::isnormal(length) ? PathPoint{at, {vector.x / length, vector.y / length}}
                               : PathPoint{at};
}

}  // namespace

double PathPoint::degrees() const { return to_degrees(std::atan2(direction.y, direction.x)); }

PathRuler::PathRuler(const Path& path) {
  if (!path.empty()) start_ = path.segments().front().to;
  Point from = start_;
  for (const Path::Segment& segment : path.segments()) {
    if (segment.verb != Path::Verb::Move) {
      const bool is_curve = segment.verb == Path::Verb::Curve;
      const double step = is_curve ? Cubic(from, segment).length() : norm(segment.to - from);
      if (step > 0 && std::isfinite(length() + step)) {
        stretches_.push_back({from, segment, length() + step});
      }
    }
    from = segment.to;
  }
}

std::vector<double> PathRuler::vertex_distances() const {
  std::vector<double> distances{0};
  for (const Stretch& stretch : stretches_) distances.push_back(stretch.distance_at_end);
  return distances;
}

PathPoint PathRuler::point_at(double distance) const {
  if (stretches_.empty()) return {start_};
  distance = distance > 0 ? std::min(distance, length()) : 0;
  const auto stretch =
      std::ranges::lower_bound(stretches_, distance, {}, &Stretch::distance_at_end);
  const double along =
      distance - (stretch == stretches_.begin() ? 0 : (stretch - 1)->distance_at_end);
  if (stretch->segment.verb != Path::Verb::Curve) {
    const PathPoint start = heading(stretch->from, stretch->segment.to - stretch->from);
    return {start.at + start.direction * along, start.direction};
  }
  const Cubic curve(stretch->from, stretch->segment);
  const double t = along <= 0                             ? 0
                   : distance >= stretch->distance_at_end ? 1
                                                          : curve.parameter_at(along);
  return heading(point_on_curve(stretch->from, stretch->segment, t), curve.tangent(t));
}

std::optional<Matrix> PathRuler::frame_at(double distance) const {
  if (stretches_.empty() || distance < 0 || distance > length()) return std::nullopt;
  const auto [at, along] = point_at(distance);
  return Matrix::affine(along.x, along.y, -along.y, along.x, at.x, at.y);
}

}  // namespace askew::inline geometry
