#pragma once

#include <vector>

#include "layout/flex/flex_line.h"

// https://drafts.csswg.org/css-flexbox-1/#cross-sizing
namespace askew::layout {

// Lays out the line's items at their main sizes, and makes the line large enough for them.
void measure_line(const FlexContainer& container, FlexLine& line);

// The lines' cross sizes, and the gaps between them.
double cross_length(const FlexContainer& container, const std::vector<FlexLine>& lines);

// Stretches and places the lines within `room`, and then the items within their lines.
void align_across(const FlexContainer& container, std::vector<FlexLine>& lines, double room);

}  // namespace askew::layout
