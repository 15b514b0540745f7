#include "css/cascade/style_cache.h"

#include "base/hash.h"

namespace askew::css {

std::size_t StyleCache::KeyHash::operator()(const Key& key) const {
  return Hash().add(key.matched, key.parent, key.traits.kind, key.root_font_size).value();
}

std::shared_ptr<const Style> StyleCache::find(const Key& key) const {
  const auto found = entries_.find(key);
  return found == entries_.end() ? nullptr : found->second.lock();
}

void StyleCache::add(const Key& key, const std::shared_ptr<const Style>& style) {
  constexpr std::size_t kFewEntries = 256;
  if (entries_.size() > 2 * size_after_sweep_ + kFewEntries) {
    std::erase_if(entries_, [](const auto& item) { return item.second.expired(); });
    size_after_sweep_ = entries_.size();
  }
  entries_[key] = style;
}

}  // namespace askew::css
