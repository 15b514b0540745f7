#pragma once

#include <memory>
#include <vector>

#include "layout/context.h"

namespace askew::layout {

class SpanningCell;

// The parts of litehtml's table grid that are right: sharing a width among automatic columns, and
// setting tracks side by side. The rest of this folder decides what to ask of it.
class HostedGrid {
 public:
  explicit HostedGrid(const Host& host);

  // Widths that add up to `total`, each the same part of the way from its least to its most.
  // `total` must lie between the sums of those.
  std::vector<double> interpolate(const std::vector<IntrinsicWidths>& columns, double total) const;

  // `amount` in proportion to `weights`, or equally if they are all zero.
  std::vector<double> share(double amount, const std::vector<double>& weights) const;

  // Where each of these tracks starts, with `spacing` before every one.
  std::vector<double> offsets(const std::vector<double>& sizes, double spacing) const;

 private:
  std::shared_ptr<SpanningCell> cell_;
};

}  // namespace askew::layout
