#pragma once

#include <array>

#include "geometry/rect.h"

namespace askew::inline geometry {

struct RoundedRect {
  Rect rect;
  std::array<Size, 4> radii{};  // Clockwise from the top left.

  // Scales all radii down together until none overlap.
  // https://drafts.csswg.org/css-backgrounds-3/#corner-overlap
  static RoundedRect fitted(const Rect& rect, const std::array<Size, 4>& radii);

  bool is_rounded() const;
  bool contains(Point point) const;
  RoundedRect moved(Point offset) const { return {rect.moved(offset), radii}; }
  RoundedRect snapped(double scale) const { return fitted(rect.snapped(scale), radii); }
  // The curve inside a border of these widths.
  RoundedRect inset(const Edges& edges) const;
  // Grown or shrunk as a shadow is: sharp corners stay sharp.
  // https://drafts.csswg.org/css-backgrounds-3/#shadow-shape
  RoundedRect spread(double distance) const;

  bool operator==(const RoundedRect&) const = default;
};

}  // namespace askew::inline geometry
