#pragma once

#include <map>

#include "css/cascade/rule_set.h"
#include "css/selectors/matcher.h"

namespace askew::css {

// Finds which roots of an @scope rule an element is under, with no limit in between. Its answers
// hold as long as those of the Matcher that it is given.
// https://drafts.csswg.org/css-cascade-6/#scope-limits
class ScopeFinder {
 public:
  // How many generations lie between `element` and the nearest root for which it matches
  // `selector`.
  std::optional<int> proximity(const Selector& selector, const StyleScope& scope,
                               const dom::Element& element, MatchContext context, Matcher& matcher);
  void forget() { roots_.clear(); }

 private:
  using Roots = std::vector<const dom::Element*>;  // With the nearest first.

  const Roots& roots_of(const StyleScope& scope, const dom::Element& element, Matcher& matcher);

  std::map<std::pair<const StyleScope*, const dom::Element*>, Roots> roots_;
};

}  // namespace askew::css
