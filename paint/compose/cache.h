#pragma once

#include <list>
#include <mutex>
#include <unordered_map>

#include "paint/draw_context.h"

namespace askew::paint {

// Textures, glyphs and shadows, within a budget of memory. The least recently used go first.
// Several threads may use it; those that want the same value wait for the one that makes it.
class BitmapCache {
 public:
  explicit BitmapCache(std::size_t budget_bytes) : budget_bytes_(budget_bytes) {}

  std::shared_ptr<const Cacheable> get(
      std::uint64_t key, const std::function<std::shared_ptr<const Cacheable>()>& make);

 private:
  struct Slot {
    std::mutex making;
    std::shared_ptr<const Cacheable> value;
  };
  struct Entry {
    std::uint64_t key = 0;
    std::shared_ptr<Slot> slot;
    std::size_t bytes = 0;
  };

  std::shared_ptr<Slot> find_or_add(std::uint64_t key);
  void charge(std::uint64_t key, std::size_t bytes);

  std::mutex mutex_;
  std::list<Entry> by_use_;  // The most recent first.
  std::unordered_map<std::uint64_t, std::list<Entry>::iterator> by_key_;
  std::size_t budget_bytes_;
  std::size_t used_bytes_ = 0;
};

}  // namespace askew::paint
