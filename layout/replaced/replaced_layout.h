#pragma once

#include "layout/context.h"

namespace askew::layout {

// A Replaced or Svg box. Sizer applies its aspect ratio and its limits.
LaidOut lay_out_replaced(Context& context, const Box& box, const Constraints& constraints);

// The inline size of the content box when nothing else gives it one.
double natural_inline_size(const Box& box, std::optional<double> ratio);

}  // namespace askew::layout
