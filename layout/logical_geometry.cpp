#include "layout/logical_geometry.h"

namespace askew::layout {
namespace {

// In the order of LogicalSide.
constexpr std::array kEdgeMembers{&LogicalEdges::block_start, &LogicalEdges::line_right,
                                  &LogicalEdges::block_end, &LogicalEdges::line_left};

// Some modes count from the right or from the bottom. Doing this twice changes nothing.
Rect flipped(Rect rect, WritingMode mode, Size outer) {
  if (physical_side(LogicalSide::BlockStart, mode) == Side::Right) {
    rect.x = outer.width - rect.right();
  }
  if (physical_side(LogicalSide::LineLeft, mode) == Side::Bottom) {
    rect.y = outer.height - rect.bottom();
  }
  return rect;
}

}  // namespace

double& LogicalEdges::operator[](LogicalSide side) {
  return this->*kEdgeMembers[static_cast<int>(side)];
}

double LogicalEdges::operator[](LogicalSide side) const {
  return this->*kEdgeMembers[static_cast<int>(side)];
}

LogicalRect LogicalRect::inset(const LogicalEdges& edges) const {
  return {inline_offset + edges.line_left, block_offset + edges.block_start,
          std::max(inline_size - edges.inline_sum(), 0.0),
          std::max(block_size - edges.block_sum(), 0.0)};
}

Size to_physical(LogicalSize size, WritingMode mode) {
  return is_vertical(mode) ? Size{size.block_size, size.inline_size}
                           : Size{size.inline_size, size.block_size};
}

LogicalSize to_logical(Size size, WritingMode mode) {
  return is_vertical(mode) ? LogicalSize{size.height, size.width}
                           : LogicalSize{size.width, size.height};
}

Edges to_physical(const LogicalEdges& edges, WritingMode mode) {
  Edges physical;
  for (const LogicalSide side : kLogicalSides) physical[physical_side(side, mode)] = edges[side];
  return physical;
}

LogicalEdges to_logical(const Edges& edges, WritingMode mode) {
  LogicalEdges logical;
  for (const LogicalSide side : kLogicalSides) logical[side] = edges[physical_side(side, mode)];
  return logical;
}

Rect to_physical(const LogicalRect& rect, WritingMode mode, Size outer) {
  const Point origin = is_vertical(mode) ? Point{rect.block_offset, rect.inline_offset}
                                         : Point{rect.inline_offset, rect.block_offset};
  return flipped(Rect::at(origin, to_physical(rect.size(), mode)), mode, outer);
}

LogicalRect to_logical(const Rect& rect, WritingMode mode, Size outer) {
  const Point origin = flipped(rect, mode, outer).origin();
  const LogicalOffset offset =
      is_vertical(mode) ? LogicalOffset{origin.y, origin.x} : LogicalOffset{origin.x, origin.y};
  return LogicalRect::at(offset, to_logical(rect.size(), mode));
}

}  // namespace askew::layout
