#include "layout/table/column_widths.h"

#include <algorithm>
#include <numeric>

#include "layout/sizing.h"

namespace askew::layout {
namespace {

// In the order in which they are given what they ask for.
enum class Sort : std::uint8_t { Percent, Constrained, Automatic, Empty };

Sort sort_of(const ColumnMeasure& column) {
  if (!column.is_used) return Sort::Empty;
  if (column.percent) return Sort::Percent;
  return column.is_constrained ? Sort::Constrained : Sort::Automatic;
}

// In fixed layout, `width: 0` stays empty while any other column can grow.
Sort fixed_sort_of(const ColumnMeasure& column) {
  const Sort sort = sort_of(column);
  return sort == Sort::Constrained && column.max == 0 ? Sort::Empty : sort;
}

// The columns of one sort, and how much each weighs when they share an inline size.
struct Sharers {
  void add(std::size_t column, double weight) {
    columns.push_back(column);
    weights.push_back(weight);
  }
  bool empty() const { return columns.empty(); }
  double total_weight() const { return std::accumulate(weights.begin(), weights.end(), 0.0); }
  void give(double amount, std::vector<double>& inline_sizes) const {
    const std::vector<double> shares = share_by_weight(amount, weights);
    for (std::size_t i = 0; i < columns.size(); ++i) inline_sizes[columns[i]] += shares[i];
  }
  void give_weights(std::vector<double>& inline_sizes) const {
    for (std::size_t i = 0; i < columns.size(); ++i) inline_sizes[columns[i]] += weights[i];
  }

  std::vector<std::size_t> columns;
  std::vector<double> weights;
};

// https://drafts.csswg.org/css-tables-3/#distributing-width-to-columns
Sharers takers_of_excess(std::span<const ColumnMeasure> columns, Excess excess) {
  for (const Sort sort : {Sort::Automatic, Sort::Constrained, Sort::Percent}) {
    if (sort == Sort::Constrained && excess == Excess::NotToConstrained) continue;
    Sharers sharers;
    for (std::size_t i = 0; i < columns.size(); ++i) {
      if (sort_of(columns[i]) == sort) sharers.add(i, columns[i].percent.value_or(columns[i].max));
    }
    if (!sharers.empty()) return sharers;
  }
  return {};
}

}  // namespace

// https://drafts.csswg.org/css-tables-3/#width-distribution-algorithm
std::vector<double> automatic_inline_sizes(std::span<const ColumnMeasure> columns, double total,
                                           Excess excess) {
  std::vector<double> inline_sizes;
  for (const ColumnMeasure& column : columns) {
    inline_sizes.push_back(column.is_used ? column.min : 0);
  }
  double reached = std::accumulate(inline_sizes.begin(), inline_sizes.end(), 0.0);
  if (reached >= total) return inline_sizes;

  for (const Sort sort : {Sort::Percent, Sort::Constrained, Sort::Automatic}) {
    std::vector<IntrinsicSizes> stage;
    for (std::size_t i = 0; i < columns.size(); ++i) {
      const ColumnMeasure& column = columns[i];
      const double before = inline_sizes[i];
      if (sort_of(column) == sort) {
        inline_sizes[i] = column.percent ? column.percent_inline_size(total) : column.max;
      }
      reached += inline_sizes[i] - before;
      stage.push_back({before, inline_sizes[i]});
    }
    if (reached > total) return interpolate_columns(stage, total);
  }
  if (reached < total) takers_of_excess(columns, excess).give(total - reached, inline_sizes);
  return inline_sizes;
}

// https://drafts.csswg.org/css-tables-3/#width-distribution-in-fixed-mode
std::vector<double> fixed_inline_sizes(std::span<const ColumnMeasure> columns, double total) {
  Sharers percent;
  Sharers constrained;
  Sharers automatic;
  Sharers empty;
  for (std::size_t i = 0; i < columns.size(); ++i) {
    switch (fixed_sort_of(columns[i])) {
      case Sort::Percent: percent.add(i, columns[i].percent_inline_size(total)); break;
      case Sort::Constrained: constrained.add(i, columns[i].max); break;
      case Sort::Automatic: automatic.add(i, 1); break;
      case Sort::Empty: empty.add(i, 1); break;
    }
  }

  std::vector<double> inline_sizes(columns.size());
  const auto left = [&] {
    return std::max(total - std::accumulate(inline_sizes.begin(), inline_sizes.end(), 0.0), 0.0);
  };
  const double beside_percentages = total - percent.total_weight();
  if (automatic.empty() && constrained.total_weight() < beside_percentages) {
    constrained.give(beside_percentages, inline_sizes);
  } else {
    constrained.give_weights(inline_sizes);
  }
  if (automatic.empty() || percent.total_weight() > left()) {
    percent.give(left(), inline_sizes);
  } else {
    percent.give_weights(inline_sizes);
  }
  (automatic.empty() ? empty : automatic).give(left(), inline_sizes);
  return inline_sizes;
}

}  // namespace askew::layout
