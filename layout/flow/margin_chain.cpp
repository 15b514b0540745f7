#include "layout/flow/margin_chain.h"

#include <algorithm>

namespace askew::layout {

void MarginChain::Collapsed::add(const Collapsed& other) {
  positive = std::max(positive, other.positive);
  quirky = std::max(quirky, other.quirky);
  negative = std::min(negative, other.negative);
}

double MarginChain::Collapsed::size() const { return std::max(positive, quirky) + negative; }

void MarginChain::begin_block(std::optional<double>& block_start, Clearance clearance) {
  waiting_.push_back({&block_start, clearance, total_, {}});
}

void MarginChain::add(Margin margin) {
  if (margin.is_quirky && drops_quirky_) return;
  Collapsed one;
  if (margin.size < 0) {
    one.negative = margin.size;
  } else {
    (margin.is_quirky ? one.quirky : one.positive) = margin.size;
  }
  total_.add(one);
  if (!waiting_.empty()) waiting_.back().own.add(one);
}

// https://www.w3.org/TR/CSS22/visuren.html#flow-control
void MarginChain::settle() {
  double y = end();
  // Clearance cuts the chain: the blocks outside the cleared one keep only the earlier margins.
  const auto cleared = std::find_if(waiting_.begin(), waiting_.end(),
                                    [&](const Waiting& block) { return block.needs_clearance(y); });
  if (cleared != waiting_.end()) y = start_ + cleared->before.size();
  for (auto block = waiting_.begin(); block != waiting_.end(); ++block) {
    if (block == cleared) y = block->clearance.floor;
    if (block > cleared) y = std::max(y, block->clearance.floor);
    *block->block_start = y;
  }
  waiting_.clear();
  start_ = y;
  forget_margins();
}

void MarginChain::end_empty_block() {
  const Waiting block = waiting_.back();
  if (block.needs_clearance(end())) {
    // Its margins still collapse with those that follow, starting from above its border edge.
    settle();
    start_ -= block.own.size();
    total_ = block.own;
    follows_clearance_ = true;
    return;
  }
  waiting_.pop_back();
  if (waiting_.empty()) {
    *block.block_start = end();
  } else {
    waiting_.back().own.add(block.own);
  }
}

void MarginChain::forget_margins() {
  total_ = {};
  follows_clearance_ = false;
  drops_quirky_ = false;
}

}  // namespace askew::layout
