#pragma once

#include <algorithm>

#include "geometry/writing_mode.h"

// Formatting contexts work in these flow-relative terms. Results become physical once, where they
// are placed on the page. In horizontal text the inline axis is x, and the block axis is y.
namespace askew::layout {

// From the line-left and block-start sides of a box.
struct LogicalOffset {
  double inline_offset = 0;
  double block_offset = 0;

  bool operator==(const LogicalOffset&) const = default;
  LogicalOffset operator+(LogicalOffset other) const {
    return {inline_offset + other.inline_offset, block_offset + other.block_offset};
  }
  LogicalOffset operator-() const { return {-inline_offset, -block_offset}; }
  LogicalOffset operator-(LogicalOffset other) const { return *this + -other; }
  LogicalOffset& operator+=(LogicalOffset other) { return *this = *this + other; }
};

struct LogicalSize {
  double inline_size = 0;
  double block_size = 0;

  bool operator==(const LogicalSize&) const = default;
};

struct LogicalEdges {
  double block_start = 0;
  double line_right = 0;
  double block_end = 0;
  double line_left = 0;

  double inline_sum() const { return line_left + line_right; }
  double block_sum() const { return block_start + block_end; }
  double& operator[](LogicalSide side);
  double operator[](LogicalSide side) const;
  LogicalEdges operator+(const LogicalEdges& other) const {
    return {block_start + other.block_start, line_right + other.line_right,
            block_end + other.block_end, line_left + other.line_left};
  }
  bool operator==(const LogicalEdges&) const = default;
};

struct LogicalRect {
  double inline_offset = 0;
  double block_offset = 0;
  double inline_size = 0;
  double block_size = 0;

  static LogicalRect at(LogicalOffset origin, LogicalSize size) {
    return {origin.inline_offset, origin.block_offset, size.inline_size, size.block_size};
  }
  static LogicalRect from_sides(double line_left, double block_start, double line_right,
                                double block_end) {
    return {line_left, block_start, line_right - line_left, block_end - block_start};
  }

  double line_right() const { return inline_offset + inline_size; }
  double block_end() const { return block_offset + block_size; }
  LogicalOffset origin() const { return {inline_offset, block_offset}; }
  LogicalSize size() const { return {inline_size, block_size}; }
  bool empty() const { return !(inline_size > 0 && block_size > 0); }
  LogicalRect moved(LogicalOffset offset) const { return at(origin() + offset, size()); }
  LogicalRect inset(const LogicalEdges& edges) const;  // The size stops at zero.

  bool operator==(const LogicalRect&) const = default;
};

// A stretch of the inline axis.
struct Room {
  double line_left = 0;
  double line_right = 0;

  double inline_size() const { return line_right - line_left; }
  bool operator==(const Room&) const = default;
};

Size to_physical(LogicalSize size, WritingMode mode);
LogicalSize to_logical(Size size, WritingMode mode);
Edges to_physical(const LogicalEdges& edges, WritingMode mode);
LogicalEdges to_logical(const Edges& edges, WritingMode mode);
// Each is from the corner of a box of size `outer`: the physical one from its top left.
Rect to_physical(const LogicalRect& rect, WritingMode mode, Size outer);
LogicalRect to_logical(const Rect& rect, WritingMode mode, Size outer);

}  // namespace askew::layout
