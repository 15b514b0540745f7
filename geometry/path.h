#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "geometry/matrix.h"
#include "geometry/rounded_rect.h"

namespace askew::inline geometry {

enum class FillRule { NonZero, EvenOdd };

// An outline of lines and cubic curves.
class Path {
 public:
  enum class Verb { Move, Line, Curve, Close };
  struct Segment {
    Verb verb;
    Point to;
    Point control1;  // The controls are for curves only.
    Point control2;
    bool ends_inside_arc = false;  // An arc takes several curves, whose joints are no vertices.

    bool operator==(const Segment&) const = default;
  };

  // An elliptical arc, as path data gives it.
  struct Arc {
    Size radii;
    double degrees = 0;
    bool large = false;
    bool clockwise = false;
    Point to;
  };

  void move_to(Point to);
  void line_to(Point to);
  void curve_to(Point control1, Point control2, Point to);
  void quadratic_to(Point control, Point to);
  void arc_to(const Arc& arc);
  void continue_arc() { segments_.back().ends_inside_arc = true; }
  void close();
  void add(const Path& other);
  void add(const RoundedRect& shape);  // Clockwise, from the end of the top left corner.
  // Clockwise, from the rightmost point. Four curves stray by a 3,700th of the radius.
  void add_ellipse(Point center, Size radii, int curves = 4);

  const std::vector<Segment>& segments() const { return segments_; }
  bool empty() const { return segments_.empty(); }
  Path transformed(const Matrix& affine) const;
  Path flattened(int chords_per_curve) const;  // With lines in place of its curves.
  Rect bounds() const;                         // Of the curves, not of their control points.
  double length() const;
  // The stretches that a dash pattern draws, as chords. `lengths` alternate between dashes and
  // gaps, and their sum must be positive.
  Path dashed(std::span<const double> lengths, double offset) const;
  bool contains(Point point, FillRule rule) const;
  double distance_to(Point point) const;  // To the nearest point of the outline.

  bool operator==(const Path&) const = default;

 private:
  std::vector<Segment> segments_;
};

// SVG path data, up to its first error.
// https://svgwg.org/svg2-draft/paths.html#PathDataBNF
Path parse_path_data(std::string_view data);

}  // namespace askew::inline geometry
