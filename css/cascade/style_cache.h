#pragma once

#include <memory>
#include <unordered_map>

#include "css/cascade/adjustments.h"

namespace askew::css {

// Lets nodes with the same declarations and the same parent style share one Style. It keeps no
// style alive, so the styles of past frames go as they would without it.
class StyleCache {
 public:
  struct Key {
    const MatchedDeclarations* matched = nullptr;
    const Style* parent = nullptr;
    NodeTraits traits;
    double root_font_size = 0;
    LineHeight root_line_height;

    bool operator==(const Key&) const = default;
  };

  std::shared_ptr<const Style> find(const Key& key) const;
  void add(const Key& key, const std::shared_ptr<const Style>& parent,
           const std::shared_ptr<const Style>& style);
  void clear() { entries_.clear(); }

 private:
  struct KeyHash {
    std::size_t operator()(const Key& key) const;
  };
  struct Entry {
    std::weak_ptr<const Style> parent;  // Once it is gone, another style may have its address.
    std::weak_ptr<const Style> style;
  };

  std::unordered_map<Key, Entry, KeyHash> entries_;
  std::size_t size_after_sweep_ = 0;
};

}  // namespace askew::css
