#include "css/cascade/scope_finder.h"

#include <algorithm>

#include "base/limits.h"

namespace askew::css {
namespace {

// About 100 MB at the worst. Forgetting the answers costs only time.
constexpr std::size_t kMostKnownRoots = 300'000;

bool is_boundary(const SelectorList& list, const dom::Element& element, const dom::Element* root,
                 Matcher& matcher) {
  return std::ranges::any_of(list.selectors, [&](const Selector& selector) {
    return matcher.matches(selector, element, {.scoping_root = root});
  });
}

}  // namespace

std::optional<int> ScopeFinder::proximity(const Selector& selector, const StyleScope& scope,
                                          const dom::Element& element, MatchContext context,
                                          Matcher& matcher) {
  if (roots_.size() > kMostKnownRoots) forget();
  for (const dom::Element* root : roots_of(scope, element, matcher)) {
    context.scoping_root = root;
    if (!matcher.matches(selector, element, context)) continue;
    int generations = 0;
    for (const dom::Element* inner = &element; inner != root; inner = inner->parent) ++generations;
    return generations;
  }
  return std::nullopt;
}

const ScopeFinder::Roots& ScopeFinder::roots_of(const StyleScope& scope,
                                                const dom::Element& element, Matcher& matcher) {
  const auto [entry, is_new] = roots_.try_emplace({&scope, &element});
  Roots& roots = entry->second;
  if (!is_new) return roots;

  const Roots outer_roots = scope.outer ? roots_of(*scope.outer, element, matcher) : Roots{nullptr};
  if (outer_roots.empty()) return roots;
  const auto starts_here = [&](const dom::Element* outer_root) {
    return scope.start ? is_boundary(*scope.start, element, outer_root, matcher)
                       : &element == scope.implicit_root;
  };
  if (element.parent) roots = roots_of(scope, *element.parent, matcher);
  if (std::ranges::any_of(outer_roots, starts_here)) roots.insert(roots.begin(), &element);
  if (scope.end) {
    std::erase_if(roots, [&](const dom::Element* root) {
      return is_boundary(*scope.end, element, root, matcher);
    });
  }
  if (roots.size() > limits::kScopeRoots.value) roots.pop_back();
  return roots;
}

}  // namespace askew::css
