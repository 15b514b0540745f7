#include "base/content_cache.h"

namespace askew {

// What most pages share is soon made again, so it is simplest to forget everything at once.
void ContentCache::keep(const Key& key, std::shared_ptr<void> value, std::size_t bytes) {
  constexpr std::size_t kBudget = 48 << 20;
  if (bytes > kBudget) return;
  if (bytes_ + bytes > kBudget) {
    values_.clear();
    bytes_ = 0;
  }
  bytes_ += bytes;
  values_.emplace(key, std::move(value));
}

}  // namespace askew
