#include "layout/flex/flex_line.h"

#include <cmath>

namespace askew::layout {
namespace {

// https://drafts.csswg.org/css-flexbox-1/#resolve-flexible-lengths
class Flexing {
 public:
  // 1. Determine the used flex factor. 3. Size inflexible items. 4. Calculate initial free space.
  Flexing(std::span<FlexItem> items, double room, double gap)
      : grows_(hypothetical_length(items, gap) < room),
        free_space_(room - gap * (static_cast<double>(items.size()) - 1)) {
    for (FlexItem& item : items) {
      item.main_size = item.hypothetical_size;
      const bool is_at_limit = grows_ ? item.base_size > item.hypothetical_size
                                      : item.base_size < item.hypothetical_size;
      const bool frozen = factor(item) == 0 || is_at_limit;
      if (!frozen) unfrozen_.push_back({&item});
      free_space_ -= (frozen ? item.main_size : item.base_size) + item.main_margins;
    }
    initial_free_space_ = free_space_;
  }

  // 5. Loop. Every round freezes at least one item.
  void run() {
    while (!unfrozen_.empty()) freeze(distribute());
  }

 private:
  struct Unfrozen {
    FlexItem* item = nullptr;
    double violation = 0;
  };

  double factor(const FlexItem& item) const {
    constexpr double kMaxFactor = 1e30;  // So that sums and products stay finite.
    return std::min(grows_ ? item.style().flex_grow : item.style().flex_shrink, kMaxFactor);
  }
  double weight(const FlexItem& item) const {
    return grows_ ? factor(item) : factor(item) * (item.base_size - item.main_edges);
  }

  // Shares out the free space, clamps each size, and returns the total violation.
  double distribute() {
    double factors = 0;
    double weights = 0;
    for (const Unfrozen& each : unfrozen_) {
      factors += factor(*each.item);
      weights += weight(*each.item);
    }
    double space = free_space_;
    if (factors < 1 && std::abs(initial_free_space_ * factors) < std::abs(space)) {
      space = initial_free_space_ * factors;
    }
    if (grows_ ? space < 0 : space > 0) space = 0;

    // Rounding the running total, not each share, leaves no crack at the end of the line.
    double weight_so_far = 0;
    double given = 0;
    double total_violation = 0;
    for (Unfrozen& each : unfrozen_) {
      FlexItem& item = *each.item;
      weight_so_far += weight(item);
      const double share = weights > 0 ? snap(space * (weight_so_far / weights)) - given : 0;
      given += share;
      item.main_size = item.main_limits.clamp(item.base_size + share);
      each.violation = item.main_size - (item.base_size + share);
      total_violation += each.violation;
    }
    return total_violation;
  }

  void freeze(double total_violation) {
    std::erase_if(unfrozen_, [&](const Unfrozen& each) {
      if (total_violation != 0 && each.violation * total_violation <= 0) return false;
      free_space_ -= each.item->main_size - each.item->base_size;
      return true;
    });
  }

  bool grows_;
  double free_space_;
  double initial_free_space_ = 0;
  std::vector<Unfrozen> unfrozen_;
};

}  // namespace

// https://drafts.csswg.org/css-flexbox-1/#algo-line-break
std::vector<FlexLine> break_into_lines(const FlexContainer& container, std::span<FlexItem> items,
                                       double room) {
  if (!container.wraps()) return {{items}};
  const double gap = container.gap(container.main.axis());
  std::vector<FlexLine> lines;
  std::size_t first = 0;
  double length = 0;
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (i > first && length + items[i].outer_hypothetical_size() > room) {
      lines.push_back({items.subspan(first, i - first)});
      first = i;
      length = 0;
    }
    length += items[i].outer_hypothetical_size() + gap;
  }
  lines.push_back({items.subspan(first)});
  return lines;
}

double hypothetical_length(std::span<const FlexItem> items, double gap) {
  double length = items.empty() ? 0 : -gap;
  for (const FlexItem& item : items) length += item.outer_hypothetical_size() + gap;
  return length;
}

void resolve_flexible_lengths(std::span<FlexItem> items, double room, double gap) {
  Flexing(items, room, gap).run();
}

}  // namespace askew::layout
