#pragma once

#include <vector>

#include "layout/context.h"

// Sharing room among columns or rows, in whole steps of 1/64 px and with nothing lost to rounding.
// https://drafts.csswg.org/css-tables-3/#width-distribution-algorithm
namespace askew::layout {

// Inline sizes that add up to `total`, each the same part of the way from its least to its most.
// `total` must lie between the sums of those.
std::vector<double> interpolate_columns(const std::vector<IntrinsicSizes>& columns, double total);

// `amount` in proportion to `weights`, or equally if they are all zero.
std::vector<double> share_by_weight(double amount, const std::vector<double>& weights);

}  // namespace askew::layout
