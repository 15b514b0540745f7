#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <tuple>
#include <typeindex>

namespace askew {

// What has been made of files' bytes, for the pages of a batch to share: style sheets, fonts and
// images. A file is known by its content, so a changed one is never mistaken. Pages use it one at a
// time.
class ContentCache {
 public:
  template <typename Value>
  struct Made {
    std::shared_ptr<Value> value;
    std::size_t bytes = 0;  // About how much memory it takes.
  };

  // `make` gives a Made<Value>. `context` is all else that the value depends on.
  template <typename Value, typename Make>
  std::shared_ptr<Value> get(std::string_view content, std::string context, Make make) {
    Key key{typeid(Value), std::hash<std::string_view>()(content), content.size(),
            std::move(context)};
    if (const auto known = values_.find(key); known != values_.end()) {
      return std::static_pointer_cast<Value>(known->second);
    }
    Made<Value> made = make();
    keep(std::move(key), made.value, made.bytes);
    return made.value;
  }

 private:
  using Key = std::tuple<std::type_index, std::size_t, std::size_t, std::string>;

  void keep(Key key, std::shared_ptr<void> value, std::size_t bytes);

  std::map<Key, std::shared_ptr<void>> values_;  // Each has the type in its key.
  std::size_t bytes_ = 0;
};

}  // namespace askew
