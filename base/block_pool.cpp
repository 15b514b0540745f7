#include "base/block_pool.h"

#include <algorithm>

namespace askew {

void BlockPool::adopt(std::span<std::byte> region) {
  region_ = region.first(std::min(region.size(), kMostBytes));
}

void BlockPool::release_from_other_thread(void* block) {
  std::atomic<FreeBlock*>& first = released_elsewhere_[size_class_of(block)];
  auto* const released = new (block) FreeBlock{first.load()};
  while (!first.compare_exchange_weak(released->next, released)) {
  }
}

BlockPool::FreeBlock* BlockPool::find_more(std::size_t size_class) {
  // Taking the whole list at once is what makes it safe without a lock.
  std::atomic<FreeBlock*>& released = released_elsewhere_[size_class];
  if (released.load()) return released.exchange(nullptr);
  if (chunks_used_ == region_.size() / kChunkBytes) return nullptr;

  std::byte* const chunk = &region_[chunks_used_ * kChunkBytes];
  chunk_size_classes_[chunks_used_++] = static_cast<std::uint8_t>(size_class);
  const std::size_t block_bytes = (size_class + 1) * kAlignment;
  FreeBlock* first = nullptr;
  for (std::size_t index = kChunkBytes / block_bytes; index-- > 0;) {
    first = new (chunk + index * block_bytes) FreeBlock{first};
  }
  return first;
}

}  // namespace askew
