#include "layout/litehtml/float_bands.h"

#include <algorithm>

namespace askew::layout {

std::size_t FloatBands::index_at(double y) const {
  const auto after = std::upper_bound(bands_.begin() + 1, bands_.end(), y,
                                      [](double at, const Band& band) { return at < band.top; });
  return after - bands_.begin() - 1;
}

std::size_t FloatBands::split_at(double y) {
  const std::size_t index = index_at(y);
  if (bands_[index].top == y) return index;
  bands_.insert(bands_.begin() + index + 1, {y, bands_[index].free});
  return index + 1;
}

void FloatBands::add(css::Float side, const Rect& margin_box) {
  const bool is_left = side == css::Float::Left;
  double& side_bottom = is_left ? left_bottom_ : right_bottom_;
  side_bottom = std::max({side_bottom, margin_box.y, margin_box.bottom()});
  last_top_ = std::max(last_top_, margin_box.y);

  const std::size_t first = split_at(margin_box.y);
  // A float with no height gets a band with none, which narrows only the boxes that span it.
  const bool is_flat = margin_box.height <= 0;
  if (is_flat) bands_.insert(bands_.begin() + first, Band{bands_[first]});
  const std::size_t end = is_flat ? first + 1 : split_at(margin_box.bottom());
  for (std::size_t i = first; i < end; ++i) {
    Room& free = bands_[i].free;
    if (is_left) {
      free.left = std::max(free.left, margin_box.right());
    } else {
      free.right = std::min(free.right, margin_box.x);
    }
  }
  const auto changed_end = bands_.begin() + end + 1;
  const auto alike = [](const Band& a, const Band& b) { return a.free == b.free; };
  bands_.erase(std::unique(bands_.begin() + first, changed_end, alike), changed_end);
}

Room FloatBands::room(double top, double height, Room container) const {
  std::size_t i = index_at(top);
  do {
    container.left = std::max(container.left, bands_[i].free.left);
    container.right = std::min(container.right, bands_[i].free.right);
  } while (++i < bands_.size() && bands_[i].top < top + height);
  return container;
}

std::optional<double> FloatBands::next_edge(double y) const {
  const std::size_t next = index_at(y) + 1;
  return next < bands_.size() ? std::optional(bands_[next].top) : std::nullopt;
}

double FloatBands::bottom(css::Clear sides) const {
  const bool both = sides == css::Clear::Both;
  return std::max(both || sides == css::Clear::Left ? left_bottom_ : kNowhere,
                  both || sides == css::Clear::Right ? right_bottom_ : kNowhere);
}

FloatBands FloatBands::changeable_part() const {
  FloatBands part;
  part.bands_.assign(bands_.begin() + index_at(last_top_), bands_.end());
  part.last_top_ = last_top_;
  part.left_bottom_ = left_bottom_;
  part.right_bottom_ = right_bottom_;
  return part;
}

void FloatBands::restore(const FloatBands& part) {
  bands_.resize(index_at(part.bands_.front().top));
  bands_.insert(bands_.end(), part.bands_.begin(), part.bands_.end());
  last_top_ = part.last_top_;
  left_bottom_ = part.left_bottom_;
  right_bottom_ = part.right_bottom_;
}

}  // namespace askew::layout
