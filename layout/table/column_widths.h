#pragma once

#include <span>
#include <vector>

#include "layout/table/column_measures.h"

namespace askew::layout {

// Which columns may take the inline size that is left when all have what they asked for.
enum class Excess : std::uint8_t { ToAny, NotToConstrained };

// Shares `total` among `columns`, though none gets less than its minimum.
std::vector<double> automatic_inline_sizes(std::span<const ColumnMeasure> columns, double total,
                                           Excess excess);

// The same for `table-layout: fixed`.
std::vector<double> fixed_inline_sizes(std::span<const ColumnMeasure> columns, double total);

}  // namespace askew::layout
