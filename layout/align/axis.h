#pragma once

#include <cstdint>

#include "css/style.h"

// Lets flex and grid layout say things once for both directions.
namespace askew::layout {

enum class Axis : std::uint8_t { Horizontal, Vertical };

constexpr Axis across(Axis axis) {
  return axis == Axis::Horizontal ? Axis::Vertical : Axis::Horizontal;
}

template <typename T>
struct PerAxis {
  T horizontal{};
  T vertical{};

  T& operator[](Axis axis) { return axis == Axis::Horizontal ? horizontal : vertical; }
  const T& operator[](Axis axis) const { return axis == Axis::Horizontal ? horizontal : vertical; }
};

inline double extent(Size size, Axis axis) {
  return axis == Axis::Horizontal ? size.width : size.height;
}
inline double extent(const Edges& edges, Axis axis) {
  return axis == Axis::Horizontal ? edges.horizontal() : edges.vertical();
}

inline const css::Sizing& preferred_size(const css::Style& style, Axis axis) {
  return axis == Axis::Horizontal ? style.width : style.height;
}
inline const css::Sizing& minimum_size(const css::Style& style, Axis axis) {
  return axis == Axis::Horizontal ? style.min_width : style.min_height;
}
inline const css::Sizing& maximum_size(const css::Style& style, Axis axis) {
  return axis == Axis::Horizontal ? style.max_width : style.max_height;
}
inline const css::LengthOrAuto& gap_along(const css::Style& style, Axis axis) {
  return axis == Axis::Horizontal ? style.column_gap : style.row_gap;
}

}  // namespace askew::layout
