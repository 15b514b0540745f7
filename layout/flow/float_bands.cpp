#include "layout/flow/float_bands.h"

#include <algorithm>

namespace askew::layout {

std::size_t FloatBands::index_at(double y) const {
  const auto after =
      std::upper_bound(bands_.begin() + 1, bands_.end(), y,
                       [](double at, const Band& band) { return at < band.block_start; });
  return after - bands_.begin() - 1;
}

std::size_t FloatBands::split_at(double y) {
  const std::size_t index = index_at(y);
  if (bands_[index].block_start == y) return index;
  bands_.insert(bands_.begin() + index + 1, {y, bands_[index].free});
  return index + 1;
}

void FloatBands::add(css::Float side, const LogicalRect& margin_box) {
  const bool is_left = side == css::Float::Left;
  double& side_end = is_left ? left_end_ : right_end_;
  side_end = std::max({side_end, margin_box.block_offset, margin_box.block_end()});
  last_start_ = std::max(last_start_, margin_box.block_offset);

  const std::size_t first = split_at(margin_box.block_offset);
  // A float with no block size gets a band with none, which narrows only the boxes that span it.
  const bool is_flat = margin_box.block_size <= 0;
  if (is_flat) bands_.insert(bands_.begin() + first, Band{bands_[first]});
  const std::size_t end = is_flat ? first + 1 : split_at(margin_box.block_end());
  for (std::size_t i = first; i < end; ++i) {
    Room& free = bands_[i].free;
    if (is_left) {
      free.line_left = std::max(free.line_left, margin_box.line_right());
    } else {
      free.line_right = std::min(free.line_right, margin_box.inline_offset);
    }
  }
  const auto changed_end = bands_.begin() + end + 1;
  const auto alike = [](const Band& a, const Band& b) { return a.free == b.free; };
  bands_.erase(std::unique(bands_.begin() + first, changed_end, alike), changed_end);
}

Room FloatBands::room(double block_start, double block_size, Room container) const {
  std::size_t i = index_at(block_start);
  do {
    container.line_left = std::max(container.line_left, bands_[i].free.line_left);
    container.line_right = std::min(container.line_right, bands_[i].free.line_right);
  } while (++i < bands_.size() && bands_[i].block_start < block_start + block_size);
  return container;
}

std::optional<double> FloatBands::next_edge(double y) const {
  const std::size_t next = index_at(y) + 1;
  return next < bands_.size() ? std::optional(bands_[next].block_start) : std::nullopt;
}

double FloatBands::block_end(css::Clear sides) const {
  const bool both = sides == css::Clear::Both;
  return std::max(both || sides == css::Clear::Left ? left_end_ : kNowhere,
                  both || sides == css::Clear::Right ? right_end_ : kNowhere);
}

FloatBands FloatBands::changeable_part() const {
  FloatBands part;
  part.bands_.assign(bands_.begin() + index_at(last_start_), bands_.end());
  part.last_start_ = last_start_;
  part.left_end_ = left_end_;
  part.right_end_ = right_end_;
  return part;
}

void FloatBands::restore(const FloatBands& part) {
  bands_.resize(index_at(part.bands_.front().block_start));
  bands_.insert(bands_.end(), part.bands_.begin(), part.bands_.end());
  last_start_ = part.last_start_;
  left_end_ = part.left_end_;
  right_end_ = part.right_end_;
}

}  // namespace askew::layout
