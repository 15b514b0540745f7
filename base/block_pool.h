#pragma once

#include <array>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <new>
#include <span>
#include <utility>

namespace askew {

// Hands out small blocks from one region, in a few instructions and with no lock. Only one thread,
// the owner, may allocate; any may release. A block is only ever reused at the same size.
class BlockPool {
 public:
  static constexpr std::size_t kAlignment = __STDCPP_DEFAULT_NEW_ALIGNMENT__;
  static constexpr std::size_t kLargestBlock = 1024;
  static constexpr std::size_t kChunkBytes = 16 << 10;  // All blocks of a chunk have one size.
  static constexpr std::size_t kMostBytes = 256 << 20;

  constexpr BlockPool() = default;
  // `region` must be aligned. What lies beyond kMostBytes is not used.
  void adopt(std::span<std::byte> region);

  // Null if the block is too large, or the region is full.
  void* allocate(std::size_t bytes) {
    if (bytes > kLargestBlock) return nullptr;
    const std::size_t size_class = bytes == 0 ? 0 : (bytes - 1) / kAlignment;
    FreeBlock*& first = free_[size_class];
    if (!first) first = find_more(size_class);
    return first ? std::exchange(first, first->next) : nullptr;
  }

  bool holds(const void* block) const { return offset_of(block) < region_.size(); }

  void release_as_owner(void* block) {
    FreeBlock*& first = free_[size_class_of(block)];
    first = new (block) FreeBlock{first};
  }
  void release_from_other_thread(void* block);

 private:
  struct FreeBlock {
    FreeBlock* next;
  };
  static constexpr std::size_t kSizeClasses = kLargestBlock / kAlignment;

  // Huge for an address before the region.
  std::size_t offset_of(const void* block) const {
    return reinterpret_cast<std::uintptr_t>(block) -
           reinterpret_cast<std::uintptr_t>(region_.data());
  }
  std::size_t size_class_of(const void* block) const {
    return chunk_size_classes_[offset_of(block) / kChunkBytes];
  }
  FreeBlock* find_more(std::size_t size_class);

  // Every thread reads the region, so it shares no cache line with what the owner keeps writing.
  std::span<std::byte> region_;
  alignas(64) std::array<FreeBlock*, kSizeClasses> free_{};
  std::size_t chunks_used_ = 0;
  std::array<std::atomic<FreeBlock*>, kSizeClasses> released_elsewhere_{};
  std::array<std::uint8_t, kMostBytes / kChunkBytes> chunk_size_classes_{};
};

}  // namespace askew
