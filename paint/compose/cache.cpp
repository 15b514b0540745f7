#include "paint/compose/cache.h"

namespace askew::paint {
namespace {

// What the bookkeeping of one entry takes, so that many tiny values cannot outgrow the budget.
constexpr std::size_t kEntryOverhead = 256;

struct CachedBitmap : Cacheable {
  Bitmap bitmap;
  std::size_t bytes() const override { return bitmap.pixels.size() * sizeof(std::uint32_t); }
};

}  // namespace

std::shared_ptr<const Cacheable> BitmapCache::get(
    std::uint64_t key, const std::function<std::shared_ptr<const Cacheable>()>& make) {
  const std::shared_ptr<Slot> slot = find_or_add(key);
  const std::lock_guard making(slot->making);
  if (!slot->value) {
    slot->value = make();
    charge(key, kEntryOverhead + (slot->value ? slot->value->bytes() : 0));
  }
  return slot->value;
}

std::shared_ptr<BitmapCache::Slot> BitmapCache::find_or_add(std::uint64_t key) {
  const std::lock_guard lock(mutex_);
  const auto [found, is_new] = by_key_.try_emplace(key);
  if (is_new) {
    found->second = by_use_.insert(by_use_.begin(), {key, std::make_shared<Slot>()});
  } else if (used_bytes_ > budget_bytes_ / 2) {
    // Until something may soon have to go, keeping the order would only cost time.
    by_use_.splice(by_use_.begin(), by_use_, found->second);
  }
  return found->second->slot;
}

void BitmapCache::charge(std::uint64_t key, std::size_t bytes) {
  const std::lock_guard lock(mutex_);
  const auto found = by_key_.find(key);
  if (found == by_key_.end()) return;
  found->second->bytes += bytes;
  used_bytes_ += bytes;
  by_use_.splice(by_use_.begin(), by_use_, found->second);
  while (used_bytes_ > budget_bytes_ && by_use_.size() > 1) {
    used_bytes_ -= by_use_.back().bytes;
    by_key_.erase(by_use_.back().key);
    by_use_.pop_back();
  }
}

std::shared_ptr<const Cacheable> cached_value(
    const DrawContext& context, std::uint64_t key,
    const std::function<std::shared_ptr<const Cacheable>()>& make) {
  return context.cache ? context.cache->get(key, make) : make();
}

std::shared_ptr<const Bitmap> cached_bitmap(const DrawContext& context, std::uint64_t key,
                                            const std::function<Bitmap()>& make) {
  const std::shared_ptr<const Cacheable> value = cached_value(context, key, [&] {
    auto made = std::make_shared<CachedBitmap>();
    made->bitmap = make();
    return made;
  });
  return {value, &static_cast<const CachedBitmap&>(*value).bitmap};
}

}  // namespace askew::paint
