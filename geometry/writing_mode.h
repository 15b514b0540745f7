#pragma once

#include <array>
#include <cstdint>

#include "geometry/rect.h"

// https://drafts.csswg.org/css-writing-modes-4/#abstract-box
namespace askew::inline geometry {

enum class WritingMode : std::uint8_t {
  HorizontalTb,
  VerticalRl,
  VerticalLr,
  SidewaysRl,
  SidewaysLr
};

// Line-left is where left-to-right text starts, whatever `direction` is. Floats, bidi ordering and
// litehtml all count from there.
enum class LogicalSide : std::uint8_t { BlockStart, LineRight, BlockEnd, LineLeft };
inline constexpr std::array kLogicalSides{LogicalSide::BlockStart, LogicalSide::LineRight,
                                          LogicalSide::BlockEnd, LogicalSide::LineLeft};

constexpr bool is_vertical(WritingMode mode) { return mode != WritingMode::HorizontalTb; }

// https://drafts.csswg.org/css-writing-modes-4/#logical-to-physical
constexpr Side physical_side(LogicalSide side, WritingMode mode) {
  using enum Side;
  constexpr std::array<std::array<Side, 4>, 5> kByMode{{{Top, Right, Bottom, Left},
                                                        {Right, Bottom, Left, Top},
                                                        {Left, Bottom, Right, Top},
                                                        {Right, Bottom, Left, Top},
                                                        {Left, Top, Right, Bottom}}};
  return kByMode[static_cast<int>(mode)][static_cast<int>(side)];
}

}  // namespace askew::inline geometry
