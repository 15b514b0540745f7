#pragma once

#include <memory>
#include <unordered_map>

#include "css/cascade/adjustments.h"

namespace askew::css {

// Lets nodes with the same declarations and the same values to inherit share one Style. It keeps no
// style alive, so the styles of past frames go as they would without it.
class StyleCache {
 public:
  struct Key {
    const MatchedDeclarations* matched = nullptr;
    std::uint64_t parent = 0;  // One of its serials.
    NodeTraits traits;
    double root_font_size = 0;
    LineHeight root_line_height;
    ContainerSize container_size;  // Its own, if it is a query container.

    bool operator==(const Key&) const = default;
  };

  std::shared_ptr<const Style> find(const Key& key) const;
  void add(const Key& key, const std::shared_ptr<const Style>& style);
  void clear() { entries_.clear(); }

 private:
  struct KeyHash {
    std::size_t operator()(const Key& key) const;
  };

  std::unordered_map<Key, std::weak_ptr<const Style>, KeyHash> entries_;
  std::size_t size_after_sweep_ = 0;
};

}  // namespace askew::css
