#pragma once

#include <unordered_map>
#include <vector>

#include "css/cascade/element_keys.h"
#include "css/cascade/rule_set.h"

namespace askew::css {

// One selector of a rule.
struct IndexedSelector {
  const Selector* selector = nullptr;
  const StyleRule* rule = nullptr;
  std::size_t order = 0;
  KeyFilter ancestors;  // What those of its subject must have. The index fills it in.
};

// Files each selector under one id, class, attribute or tag that its subject must have, so that an
// element is tried against few of them, and not even those unless its ancestors have the names that
// they ask for. Where very many share that key, as in `.a p`, `.b p` and so on, they are filed
// again by an id, class, attribute value or position that the subject or an ancestor must have.
class RuleIndex {
 public:
  void add(IndexedSelector entry);

  // All the selectors that could match `element`, and some more.
  std::vector<const IndexedSelector*> candidates(const dom::Element& element,
                                                 const ElementKeys& keys) const;

 private:
  struct Bucket {
    std::vector<IndexedSelector> entries;
    std::unordered_map<std::uint64_t, std::vector<IndexedSelector>> by_context;

    void add(const IndexedSelector& entry);
    void collect(const dom::Element& element, const KeyFilter& above,
                 std::vector<const IndexedSelector*>& found) const;
  };

  std::unordered_map<std::uint64_t, Bucket> by_key_;
  Bucket without_key_;
};

}  // namespace askew::css
