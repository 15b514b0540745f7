#pragma once

#include <array>
#include <cstdint>
#include <unordered_set>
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

// Elements that have the same names, as their ancestors do in turn. A selector of names alone
// matches all of them or none, and a long page has some ten times fewer lineages than elements.
struct Lineage {
  std::size_t index = 0;
  std::vector<std::uint64_t> keys;
  KeyFilter above;  // The tags, ids and classes of the ancestors.
  KeyFilter with_own;
  bool is_in_visited_link = false;
};

class Lineages {
 public:
  // An id counts as a name only if its key is among `asked_ids`.
  Lineages(const dom::Document& document, const std::unordered_set<std::uint64_t>& asked_ids);

  const Lineage& of(const dom::Element& element) const {
    return lineages_[by_element_[element.index]];
  }
  std::size_t size() const { return lineages_.size(); }

 private:
  std::vector<Lineage> lineages_;
  std::vector<std::uint32_t> by_element_;
};

}  // namespace askew::css
