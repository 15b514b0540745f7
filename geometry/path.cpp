#include "geometry/path.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <optional>

#include "geometry/bezier.h"
#include "geometry/polygon.h"

namespace askew::inline geometry {
namespace {

// How far along the tangents the controls of a cubic lie when it stands for a quarter circle.
constexpr double kQuarterCircle = 0.5522847498307936;
// Measuring with this many chords per curve is out by about one part in 40,000.
constexpr int kChordsPerCurve = 64;

double distance(Point a, Point b) { return std::hypot(a.x - b.x, a.y - b.y); }

// Where one coordinate of a cubic turns round. Values outside 0 to 1 stand for none.
std::array<double, 2> turning_points(double p0, double p1, double p2, double p3) {
  const double a = p3 - p0 + 3 * (p1 - p2);
  const double b = 2 * (p0 - 2 * p1 + p2);
  const double c = p1 - p0;
  const double discriminant = b * b - 4 * a * c;
  if (discriminant < 0) return {-1, -1};
  const double q = -(b + std::copysign(std::sqrt(discriminant), b)) / 2;
  return {a == 0 ? -1 : q / a, q == 0 ? -1 : c / q};
}

enum class OpenEnds { Leave, Join };

template <typename Visit>
void for_each_chord(const Path& path, OpenEnds ends, Visit visit) {
  Point start;
  Point at;
  for (const Path::Segment& segment : path.segments()) {
    if (segment.verb == Path::Verb::Move) {
      if (ends == OpenEnds::Join) visit(at, start);
      start = segment.to;
    } else if (segment.verb == Path::Verb::Curve) {
      Point previous = at;
      for (int i = 1; i <= kChordsPerCurve; ++i) {
        const Point next = point_on_curve(at, segment, static_cast<double>(i) / kChordsPerCurve);
        visit(previous, next);
        previous = next;
      }
    } else {
      visit(at, segment.to);
    }
    at = segment.to;
  }
  if (ends == OpenEnds::Join) visit(at, start);
}

void quarter_ellipse_to(Path& path, Point corner, Point to) {
  const Point from = path.segments().back().to;
  if (from == to) return;
  path.curve_to(from + (corner - from) * kQuarterCircle, to + (corner - to) * kQuarterCircle, to);
}

}  // namespace

void Path::move_to(Point to) { segments_.push_back({Verb::Move, to}); }

void Path::line_to(Point to) { segments_.push_back({empty() ? Verb::Move : Verb::Line, to}); }

void Path::curve_to(Point control1, Point control2, Point to) {
  if (empty()) move_to(control1);
  segments_.push_back({Verb::Curve, to, control1, control2});
}

void Path::quadratic_to(Point control, Point to) {
  const Point from = empty() ? control : segments_.back().to;
  curve_to(from + (control - from) * (2.0 / 3), to + (control - to) * (2.0 / 3), to);
}

void Path::close() {
  if (empty()) return;
  const auto start = std::find_if(segments_.rbegin(), segments_.rend(), [](const Segment& segment) {
    return segment.verb == Verb::Move || segment.verb == Verb::Close;
  });
  segments_.push_back({Verb::Close, start->to});
}

void Path::add(const Path& other) {
  segments_.insert(segments_.end(), other.segments_.begin(), other.segments_.end());
}

void Path::add(const RoundedRect& shape) {
  const auto [top_left, top_right, bottom_right, bottom_left] = shape.rect.corners();
  const std::array<Size, 4>& radii = shape.radii;
  move_to(top_left + Point{radii[0].width, 0});
  line_to(top_right - Point{radii[1].width, 0});
  quarter_ellipse_to(*this, top_right, top_right + Point{0, radii[1].height});
  line_to(bottom_right - Point{0, radii[2].height});
  quarter_ellipse_to(*this, bottom_right, bottom_right - Point{radii[2].width, 0});
  line_to(bottom_left + Point{radii[3].width, 0});
  quarter_ellipse_to(*this, bottom_left, bottom_left - Point{0, radii[3].height});
  if (radii[0] != Size{}) {
    line_to(top_left + Point{0, radii[0].height});
    quarter_ellipse_to(*this, top_left, top_left + Point{radii[0].width, 0});
  }
  close();
}

void Path::add_ellipse(Point center, Size radii, int curves) {
  const double step = 360.0 / curves;
  const double reach = 4.0 / 3 * std::tan(to_radians(step) / 4);
  const auto on_tangent = [&](int index, double along) {
    const Point unit = Matrix::rotation(step * index).map(Point{1, along});
    return center + Point{unit.x * radii.width, unit.y * radii.height};
  };
  move_to(on_tangent(0, 0));
  for (int i = 1; i <= curves; ++i) {
    curve_to(on_tangent(i - 1, reach), on_tangent(i, -reach), on_tangent(i, 0));
  }
  close();
}

Path Path::transformed(const Matrix& affine) const {
  Path result = *this;
  for (Segment& segment : result.segments_) {
    segment.to = affine.map(segment.to);
    if (segment.verb != Verb::Curve) continue;
    segment.control1 = affine.map(segment.control1);
    segment.control2 = affine.map(segment.control2);
  }
  return result;
}

Path Path::flattened(int chords_per_curve) const {
  Path lines;
  Point at;
  for (const Segment& segment : segments_) {
    const bool is_curve = segment.verb == Verb::Curve;
    for (int i = 1; is_curve && i < chords_per_curve; ++i) {
      lines.line_to(point_on_curve(at, segment, static_cast<double>(i) / chords_per_curve));
    }
    lines.segments_.push_back({is_curve ? Verb::Line : segment.verb, segment.to});
    at = segment.to;
  }
  return lines;
}

Rect Path::bounds() const {
  std::vector<Point> extremes;
  extremes.reserve(segments_.size());
  Point at;
  for (const Segment& segment : segments_) {
    if (segment.verb == Verb::Curve) {
      for (const auto axis : {&Point::x, &Point::y}) {
        for (const double t : turning_points(at.*axis, segment.control1.*axis,
                                             segment.control2.*axis, segment.to.*axis)) {
          if (t > 0 && t < 1) extremes.push_back(point_on_curve(at, segment, t));
        }
      }
    }
    at = segment.to;
    extremes.push_back(at);
  }
  return bounds_of(extremes);
}

double Path::length() const {
  double total = 0;
  for_each_chord(*this, OpenEnds::Leave, [&](Point a, Point b) { total += distance(a, b); });
  return total;
}

Path Path::dashed(std::span<const double> lengths, double offset) const {
  const double period = std::accumulate(lengths.begin(), lengths.end(), 0.0) * 2;
  Path dashes;
  std::optional<Point> pen;
  std::size_t index = 0;  // Even within a dash.
  double remaining = 0;
  for_each_chord(*this, OpenEnds::Leave, [&](Point from, Point to) {
    if (pen != from) {
      // Each subpath starts the pattern afresh.
      remaining = lengths[0] - (offset - std::floor(offset / period) * period);
      for (index = 0; remaining < 0;) remaining += lengths[++index % lengths.size()];
      if (index % 2 == 0) dashes.move_to(from);
    }
    pen = to;
    const double length = distance(from, to);
    for (; remaining < length; remaining += lengths[++index % lengths.size()]) {
      const Point turn = from + (to - from) * (remaining / length);
      if (index % 2 == 0) {
        dashes.line_to(turn);
      } else {
        dashes.move_to(turn);
      }
    }
    remaining -= length;
    if (index % 2 == 0) dashes.line_to(to);
  });
  return dashes;
}

bool Path::contains(Point point, FillRule rule) const {
  int winding = 0;
  for_each_chord(*this, OpenEnds::Join, [&](Point a, Point b) {
    if ((a.y <= point.y) == (b.y <= point.y)) return;
    const double crossing = a.x + (b.x - a.x) * (point.y - a.y) / (b.y - a.y);
    if (crossing > point.x) winding += b.y > a.y ? 1 : -1;
  });
  return rule == FillRule::EvenOdd ? winding % 2 != 0 : winding != 0;
}

double Path::distance_to(Point point) const {
  double nearest = std::numeric_limits<double>::infinity();
  for_each_chord(*this, OpenEnds::Leave, [&](Point a, Point b) {
    const Point chord = b - a;
    const double squared_length = chord.x * chord.x + chord.y * chord.y;
    const double along = (point.x - a.x) * chord.x + (point.y - a.y) * chord.y;
    const double t = squared_length > 0 ? std::clamp(along / squared_length, 0.0, 1.0) : 0;
    nearest = std::min(nearest, distance(point, a + chord * t));
  });
  return nearest;
}

}  // namespace askew::inline geometry
