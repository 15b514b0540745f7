#include "layout/table/distribution.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "layout/sizing.h"

namespace askew::layout {
namespace {

double sum(const std::vector<double>& values) {
  return std::accumulate(values.begin(), values.end(), 0.0);
}

double nearest_step(double length) {
  return snap(std::round(length * kStepsPerPixel) / kStepsPerPixel);
}

}  // namespace

std::vector<double> interpolate_columns(const std::vector<IntrinsicSizes>& columns, double total) {
  double least = 0;
  double most = 0;
  for (const IntrinsicSizes& column : columns) {
    least += column.min_content;
    most += column.max_content;
  }
  const double progress = most > least ? (total - least) / (most - least) : 0;
  std::vector<double> inline_sizes;
  for (const IntrinsicSizes& column : columns) {
    inline_sizes.push_back(
        nearest_step(std::lerp(column.min_content, column.max_content, progress)));
  }

  // Each column was rounded by itself. The first that have room make up the difference.
  double missing = total - sum(inline_sizes);
  for (std::size_t i = 0; i < inline_sizes.size(); ++i) {
    const double corrected =
        SizeLimits{columns[i].min_content, columns[i].max_content}.clamp(inline_sizes[i] + missing);
    missing -= corrected - inline_sizes[i];
    inline_sizes[i] = corrected;
  }
  return inline_sizes;
}

std::vector<double> share_by_weight(double amount, const std::vector<double>& weights) {
  if (weights.empty()) return {};
  const double total_weight = sum(weights);
  std::vector<double> shares;
  double remaining = amount;
  for (const double weight : weights) {
    const double wanted = total_weight > 0 ? nearest_step(amount * weight / total_weight)
                                           : snap(amount / static_cast<double>(weights.size()));
    shares.push_back(std::min(wanted, remaining));
    remaining -= shares.back();
  }
  shares.front() += snap(remaining);
  return shares;
}

}  // namespace askew::layout
