#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "dom/document.h"

// Hashes of the names by which selectors pick elements.
namespace askew::css {

// With the one that leaves the fewest elements last.
enum class KeyKind : std::uint8_t { None, Attribute, Tag, Class, Id };

struct Key {
  KeyKind kind = KeyKind::None;
  std::string_view name;

  // It ignores letter case, which only the matcher knows when to respect.
  std::uint64_t hash() const;
};

// A Bloom filter of keys. It may claim one that it does not hold, but never denies one.
class KeyFilter {
 public:
  void add(std::uint64_t hash) { words_[hash >> 6 & 3] |= std::uint64_t{1} << (hash & 63); }
  bool may_hold(const KeyFilter& wanted) const {
    std::uint64_t lacking = 0;
    for (std::size_t i = 0; i < words_.size(); ++i) lacking |= wanted.words_[i] & ~words_[i];
    return lacking == 0;
  }

 private:
  std::array<std::uint64_t, 4> words_{};
};

// The keys of every element of a document, hashed once.
class ElementKeys {
 public:
  explicit ElementKeys(const dom::Document& document);

  std::span<const std::uint64_t> own(const dom::Element& element) const;
  // The tags, ids and classes of its ancestors.
  const KeyFilter& above(const dom::Element& element) const;

 private:
  std::vector<std::uint64_t> hashes_;
  std::vector<std::size_t> starts_;  // In `hashes_`, by the element's index, and then the end.
  std::vector<KeyFilter> filters_;   // Of each element with its ancestors.
};

}  // namespace askew::css
