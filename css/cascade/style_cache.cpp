#include "css/cascade/style_cache.h"

#include "base/hash.h"

namespace askew::css {

std::size_t StyleCache::KeyHash::operator()(const Key& key) const {
  return Hash().add(key.matched, key.parent, key.traits.kind, key.root_font_size).value();
}

std::shared_ptr<const Style> StyleCache::find(const Key& key) const {
  const auto found = entries_.find(key);
  if (found == entries_.end() || (key.parent && found->second.parent.expired())) return nullptr;
  return found->second.style.lock();
}

void StyleCache::add(const Key& key, const std::shared_ptr<const Style>& parent,
                     const std::shared_ptr<const Style>& style) {
  constexpr std::size_t kFewEntries = 256;
  if (entries_.size() > 2 * size_after_sweep_ + kFewEntries) {
    std::erase_if(entries_, [](const auto& item) {
      return item.second.style.expired() || (item.first.parent && item.second.parent.expired());
    });
    size_after_sweep_ = entries_.size();
  }
  entries_[key] = {parent, style};
}

}  // namespace askew::css
