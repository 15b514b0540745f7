#pragma once

#include <cstdint>

#include "css/style.h"
#include "layout/logical_geometry.h"

// Lets flex and grid layout say things once for both directions.
namespace askew::layout {

enum class Axis : std::uint8_t { Inline, Block };

constexpr Axis across(Axis axis) { return axis == Axis::Inline ? Axis::Block : Axis::Inline; }

template <typename T>
struct PerAxis {
  T inline_axis{};
  T block_axis{};

  T& operator[](Axis axis) { return axis == Axis::Inline ? inline_axis : block_axis; }
  const T& operator[](Axis axis) const { return axis == Axis::Inline ? inline_axis : block_axis; }
};

inline double extent(LogicalSize size, Axis axis) {
  return axis == Axis::Inline ? size.inline_size : size.block_size;
}
inline double extent(const LogicalEdges& edges, Axis axis) {
  return axis == Axis::Inline ? edges.inline_sum() : edges.block_sum();
}

inline const css::Sizing& preferred_size(const css::Style& style, Axis axis) {
  return axis == Axis::Inline ? style.inline_size() : style.block_size();
}
inline const css::Sizing& minimum_size(const css::Style& style, Axis axis) {
  return axis == Axis::Inline ? style.min_inline_size() : style.min_block_size();
}
inline const css::Sizing& maximum_size(const css::Style& style, Axis axis) {
  return axis == Axis::Inline ? style.max_inline_size() : style.max_block_size();
}
inline const css::LengthOrAuto& gap_along(const css::Style& style, Axis axis) {
  return axis == Axis::Inline ? style.column_gap : style.row_gap;
}

}  // namespace askew::layout
