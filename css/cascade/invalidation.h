#pragma once

#include <cstdint>
#include <string>
#include <unordered_map>

#include "css/cascade/rule_set.h"

namespace askew::css {

// Which elements may match other rules after one element has changed. Each includes those before
// it.
enum class InvalidationScope : std::uint8_t {
  Nothing,
  Element,
  Children,
  Subtree,
  Siblings,
  Document
};

// An attribute that has just been set or removed.
struct AttributeChange {
  const dom::Element& element;
  std::string name;
  std::string old_value;
};

struct Invalidation {
  const dom::Element* element = nullptr;
  InvalidationScope scope = InvalidationScope::Nothing;
};

// Knows where in the page's selectors each class and attribute is used, and :hover.
class InvalidationMap {
 public:
  explicit InvalidationMap(const RuleSet& rules);

  InvalidationScope scope_of(const AttributeChange& change) const;
  // For two states that differ only in what is hovered.
  std::vector<Invalidation> hover_changed(const dom::Document& document,
                                          const dom::Interaction& before,
                                          const dom::Interaction& after) const;

 private:
  using Scopes = std::unordered_map<std::string, InvalidationScope>;

  void add(const SelectorList& list, InvalidationScope least);
  void add(const SimpleSelector& part, InvalidationScope scope);

  bool has_scopes_;
  Scopes classes_;  // Both by names in lower case.
  Scopes attributes_;
  std::vector<std::pair<const Compound*, InvalidationScope>> with_hover_;
  // Nesting shares one list among many rules, so each is read again only for a wider scope.
  std::unordered_map<const SelectorList*, InvalidationScope> lists_;
};

}  // namespace askew::css
