#include "css/cascade/invalidation.h"

#include <algorithm>
#include <set>

#include "base/text.h"
#include "css/selectors/matcher.h"

namespace askew::css {
namespace {

void widen(InvalidationScope& scope, InvalidationScope other) { scope = std::max(scope, other); }

// Other attributes may decide states such as :disabled, or the hints of other elements.
bool concerns_only_selectors(std::string_view name) {
  return name == "class" || name == "style" || name.starts_with("data-") ||
         name.starts_with("aria-");
}

// For the compound on the left of `combinator`, if that on its right has `scope`.
InvalidationScope scope_across(Combinator combinator, InvalidationScope scope) {
  if (combinator >= Combinator::NextSibling) return InvalidationScope::Siblings;
  const bool is_parent = combinator == Combinator::Child && scope == InvalidationScope::Element;
  return is_parent ? InvalidationScope::Children : InvalidationScope::Subtree;
}

bool is_hover(const SimpleSelector& part) {
  const auto* state = std::get_if<ElementState>(&part);
  return state && *state == ElementState::Hover;
}

}  // namespace

InvalidationMap::InvalidationMap(const RuleSet& rules) : has_scopes_(!rules.scopes.empty()) {
  for (const StyleRule& rule : rules.style_rules) add(*rule.selectors, InvalidationScope::Element);
  for (const StyleScope& scope : rules.scopes) {
    if (scope.start) add(*scope.start, InvalidationScope::Subtree);
    if (scope.end) add(*scope.end, InvalidationScope::Subtree);
  }
}

void InvalidationMap::add(const SelectorList& list, InvalidationScope least) {
  if (lists_[&list] >= least) return;
  lists_[&list] = least;
  for (const Selector& selector : list.selectors) {
    // From the subject leftwards, each combinator puts the compound further from what it affects.
    InvalidationScope scope = least;
    for (auto compound = selector.compounds.rbegin(); compound != selector.compounds.rend();
         ++compound) {
      for (const SimpleSelector& part : compound->parts) add(part, scope);
      if (std::ranges::any_of(compound->parts, is_hover)) {
        with_hover_.emplace_back(&*compound, scope);
      }
      widen(scope, scope_across(compound->combinator, scope));
    }
  }
}

void InvalidationMap::add(const SimpleSelector& part, InvalidationScope scope) {
  if (const auto* name = std::get_if<ClassSelector>(&part)) {
    widen(classes_[ascii_lower(name->name)], scope);
  } else if (const auto* attribute = std::get_if<AttributeSelector>(&part)) {
    widen(attributes_[attribute->lower_name], scope);
  } else if (const auto* logical = std::get_if<LogicalSelector>(&part)) {
    add(*logical->list,
        logical->kind == LogicalSelector::Kind::Has ? InvalidationScope::Document : scope);
  } else if (const auto* nth = std::get_if<NthSelector>(&part); nth && nth->among) {
    add(*nth->among, std::max(scope, InvalidationScope::Siblings));
  }
}

std::vector<Invalidation> InvalidationMap::hover_changed(const dom::Document& document,
                                                         const dom::Interaction& before,
                                                         const dom::Interaction& after) const {
  std::vector<Invalidation> invalidations;
  Matcher matcher(document, after);
  for (const dom::Element* element :
       ElementStates(document, before).hovered_in_only_one({document, after})) {
    // What matches in a copy that <use> makes, or inside @scope, depends on more than the element.
    const bool is_svg = element->ns == dom::Namespace::Svg;
    InvalidationScope scope = InvalidationScope::Nothing;
    for (const auto& [compound, reach] : with_hover_) {
      if (reach > scope && (is_svg || has_scopes_ || matcher.could_match(*compound, *element))) {
        scope = reach;
      }
    }
    if (scope == InvalidationScope::Nothing) continue;
    invalidations.push_back({element, is_svg ? InvalidationScope::Document : scope});
  }
  return invalidations;
}

InvalidationScope InvalidationMap::scope_of(const AttributeChange& change) const {
  // <use> makes copies of SVG elements anywhere in the document.
  if (!concerns_only_selectors(change.name) || change.element.ns == dom::Namespace::Svg) {
    return InvalidationScope::Document;
  }
  InvalidationScope scope =
      change.name == "style" ? InvalidationScope::Element : InvalidationScope::Nothing;
  const auto widen_for = [&](const Scopes& scopes, std::string_view name) {
    const auto found = scopes.find(ascii_lower(name));
    if (found != scopes.end()) widen(scope, found->second);
  };
  widen_for(attributes_, change.name);
  if (change.name != "class") return scope;

  const std::vector<std::string_view> old_words = split_at_spaces(change.old_value);
  const std::set<std::string_view> before(old_words.begin(), old_words.end());
  const std::set<std::string_view> after(change.element.classes.begin(),
                                         change.element.classes.end());
  std::vector<std::string_view> toggled;
  std::ranges::set_symmetric_difference(before, after, std::back_inserter(toggled));
  for (const std::string_view name : toggled) widen_for(classes_, name);
  return scope;
}

}  // namespace askew::css
