#pragma once

#include <compare>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <typeindex>

namespace askew {

// What has been made of files' bytes, for the pages of a batch to share: style sheets, fonts and
// images. A file is known by its content, so a changed one is never mistaken. Pages use it one at a
// time.
class ContentCache {
 public:
  struct Key {
    std::type_index type;
    std::size_t hash = 0;
    std::size_t size = 0;
    std::string context;  // All else that the value depends on.

    auto operator<=>(const Key&) const = default;  // NOLINT(modernize-use-nullptr)
  };

  template <typename Value>
  static Key key_for(std::string_view content, std::string context = {}) {
    return {typeid(Value), std::hash<std::string_view>()(content), content.size(),
            std::move(context)};
  }

  // Null if there is none.
  template <typename Value>
  std::shared_ptr<Value> find(const Key& key) const {
    const auto known = values_.find(key);
    return known == values_.end() ? nullptr : std::static_pointer_cast<Value>(known->second);
  }

  // `bytes` is about how much memory the value takes.
  void keep(const Key& key, std::shared_ptr<void> value, std::size_t bytes);

 private:
  std::map<Key, std::shared_ptr<void>> values_;  // Each has the type in its key.
  std::size_t bytes_ = 0;
};

}  // namespace askew
