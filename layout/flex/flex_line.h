#pragma once

#include <span>
#include <vector>

#include "layout/flex/flex_item.h"

namespace askew::layout {

struct FlexLine {
  std::span<FlexItem> items;
  double cross_size = 0;
  double cross_offset = 0;
  // The items that align by baselines, in the group at the line's start and in the one at its end.
  BaselineGroup start_group;
  BaselineGroup end_group;
};

// Breaks `items` into lines no longer than `room`, if the container wraps. There is always one.
std::vector<FlexLine> break_into_lines(const FlexContainer& container, std::span<FlexItem> items,
                                       double room);

// The hypothetical outer sizes of `items`, and the gaps between them.
double hypothetical_length(std::span<const FlexItem> items, double gap);

// Sets the main size of each of a line's items, so that together they fill `room` if they can.
void resolve_flexible_lengths(std::span<FlexItem> items, double room, double gap);

}  // namespace askew::layout
