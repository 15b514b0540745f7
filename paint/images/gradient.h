#pragma once

#include "dom/image.h"
#include "geometry/matrix.h"
#include "paint/images/color_ramp.h"

namespace askew::paint {

// A gradient laid out in a box whose top left is the origin.
class SizedGradient {
 public:
  SizedGradient(const css::Gradient& gradient, Size size, const css::Color& current_color);

  Size size() const { return size_; }
  const std::optional<css::Color>& flat_color() const { return ramp_.flat_color(); }
  std::uint64_t key() const;  // The same for gradients that look the same.

  // The colour at the centre of each pixel, where `to_box` maps from the pixels to the box. Along
  // an axis whose `period` is not zero, the box repeats.
  dom::Bitmap render(int width, int height, const Matrix& to_box, Size period = {}) const;

 private:
  struct Geometry {
    // Linear: x becomes the position on the line. Radial: ellipses become circles round the
    // origin. Conic: the centre becomes the origin, and the start points up.
    Matrix from_box;
    double length = 0;  // What 100% stands for.
  };

  static Geometry geometry_of(const css::Gradient& gradient, Size size);
  void locate(Point first, Point step, Size period, std::span<float> positions) const;

  css::Gradient::Kind kind_;
  Size size_;
  Geometry geometry_;
  ColorRamp ramp_;
};

}  // namespace askew::paint
