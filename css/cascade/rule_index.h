#pragma once

#include <unordered_map>
#include <vector>

#include "css/cascade/lineages.h"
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

  // Together these give all the selectors that could match an element, and some more. The second
  // gives those that were filed again.
  std::vector<const IndexedSelector*> candidates(const Lineage& lineage) const;
  std::vector<const IndexedSelector*> candidates_in_context(const dom::Element& element,
                                                            const Lineage& lineage) const;
  bool empty() const { return by_key_.empty() && without_key_.entries.empty(); }

 private:
  struct Bucket {
    std::vector<IndexedSelector> entries;
    std::unordered_map<std::uint64_t, std::vector<IndexedSelector>> by_context;

    void add(const IndexedSelector& entry);
  };

  template <typename Visit>
  void visit_buckets(const Lineage& lineage, Visit visit) const;

  std::unordered_map<std::uint64_t, Bucket> by_key_;
  Bucket without_key_;
  bool files_by_context_ = false;
};

// The keys of the ids that selectors are filed or filtered by.
std::unordered_set<std::uint64_t> ids_asked_for(const RuleSet& rules);
// Whether all the elements of a Lineage give it the same answer.
bool asks_only_names(const Selector& selector);

}  // namespace askew::css
