#pragma once

#include <optional>
#include <vector>

#include "css/animation/smil/smil_values.h"
#include "css/styled_node.h"
#include "geometry/path_ruler.h"

namespace askew::dom {
struct Document;
}

// https://svgwg.org/specs/animations/#AnimateMotionElement
namespace askew::css {

// The route of an <animateMotion>.
class SmilMotion {
 public:
  // Nothing if its attributes are missing or invalid.
  static std::optional<SmilMotion> read(const dom::Element& element, const dom::Document& document);

  const SmilValues& values() const { return values_; }
  // Where it takes an element that earlier animations have taken to `underlying`.
  SupplementalMotion apply(double iteration, double progress, SupplementalMotion underlying) const;

 private:
  void read_rotation(const dom::Element& element);
  bool read_points();
  PathPoint on_path(double iteration, double progress) const;
  PathPoint between_points(double iteration, double progress, Point underlying) const;

  SmilValues values_;
  // Either the values are fractions of the length of a path, or they are points.
  std::optional<PathRuler> path_;
  std::vector<double> fractions_;
  std::vector<Point> points_;
  bool follows_direction_ = false;
  double degrees_ = 0;
};

}  // namespace askew::css
