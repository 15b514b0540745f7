#include "css/cascade/rule_index.h"

#include <algorithm>

#include "base/hash.h"

namespace askew::css {
namespace {

// Filtering this many selectors is quicker than listing an element's context.
constexpr std::size_t kFew = 256;

Key key_of(const SimpleSelector& part) {
  if (const auto* id = std::get_if<IdSelector>(&part)) return {KeyKind::Id, id->name};
  if (const auto* name = std::get_if<ClassSelector>(&part)) return {KeyKind::Class, name->name};
  if (const auto* tag = std::get_if<TagSelector>(&part)) return {KeyKind::Tag, tag->name};
  const auto* attribute = std::get_if<AttributeSelector>(&part);
  if (attribute && !attribute->any_namespace && !is_interactive(part)) {
    return {KeyKind::Attribute, attribute->name};
  }
  return {};
}

// The selector that `&` or :is() stands for, if it is just one.
const Selector* sole_alternative(const SimpleSelector& part) {
  const auto* logical = std::get_if<LogicalSelector>(&part);
  if (!logical || logical->kind != LogicalSelector::Kind::Any) return nullptr;
  return logical->list->selectors.size() == 1 ? &logical->list->selectors.front() : nullptr;
}

Key key_of(const Selector& selector) {
  Key best;
  const Selector* inner = nullptr;
  for (const SimpleSelector& part : selector.compounds.back().parts) {
    if (const Key key = key_of(part); key.kind > best.kind) best = key;
    if (!inner) inner = sole_alternative(part);
  }
  return best.kind == KeyKind::None && inner ? key_of(*inner) : best;
}

// The sibling of an ancestor is no ancestor, but its parent is.
KeyFilter ancestor_keys_of(const Selector& selector) {
  KeyFilter filter;
  const std::vector<Compound>& compounds = selector.compounds;
  for (std::size_t i = 0; i + 1 < compounds.size(); ++i) {
    if (compounds[i + 1].combinator >= Combinator::NextSibling) continue;
    for (const SimpleSelector& part : compounds[i].parts) {
      if (const Key key = key_of(part); key.kind >= KeyKind::Tag) filter.add(key.hash());
    }
  }
  return filter;
}

std::uint64_t position_key(std::int64_t position) { return Hash().add(position).value(); }

std::uint64_t value_key(std::string_view value) {
  constexpr std::size_t kEnoughToTell = 64;
  return Key{KeyKind::Attribute, value.substr(0, kEnoughToTell)}.hash();
}

std::optional<std::uint64_t> context_key_of(const SimpleSelector& part) {
  const auto* attribute = std::get_if<AttributeSelector>(&part);
  if (attribute && attribute->test == AttributeSelector::Test::Equals && !is_interactive(part)) {
    return value_key(attribute->value);
  }
  if (const Key key = key_of(part); key.kind >= KeyKind::Class) return key.hash();
  const auto* nth = std::get_if<NthSelector>(&part);
  if (!nth || nth->step != 0 || nth->from_end || nth->of_type || nth->among) return std::nullopt;
  return position_key(nth->offset);
}

std::vector<std::uint64_t> context_keys_of(const Selector& selector) {
  std::vector<std::uint64_t> keys;
  const std::vector<Compound>& compounds = selector.compounds;
  for (std::size_t i = 0; i < compounds.size(); ++i) {
    const Combinator after =
        i + 1 < compounds.size() ? compounds[i + 1].combinator : Combinator::Child;
    if (after != Combinator::Child && after != Combinator::Descendant) continue;
    for (const SimpleSelector& part : compounds[i].parts) {
      if (const auto key = context_key_of(part)) keys.push_back(*key);
    }
  }
  return keys;
}

std::vector<std::uint64_t> context_keys_of(const dom::Element& subject) {
  std::vector<std::uint64_t> keys;
  for (const dom::Element* element = &subject; element; element = element->parent) {
    keys.push_back(position_key(element->position));
    for (const dom::Attribute& attribute : element->attributes) {
      keys.push_back(value_key(attribute.value));
    }
    if (!element->id.empty()) keys.push_back(Key{KeyKind::Id, element->id}.hash());
    for (const std::string& name : element->classes) {
      keys.push_back(Key{KeyKind::Class, name}.hash());
    }
  }
  // The root of a <use> copy has no siblings, whatever its original has.
  if (subject.ns == dom::Namespace::Svg) keys.push_back(position_key(1));
  std::ranges::sort(keys);
  keys.erase(std::unique(keys.begin(), keys.end()), keys.end());
  return keys;
}

void take_possible(const std::vector<IndexedSelector>& entries, const Lineage& lineage,
                   std::vector<const IndexedSelector*>& found) {
  for (const IndexedSelector& entry : entries) {
    if (lineage.above.may_hold(entry.ancestors)) found.push_back(&entry);
  }
}

bool is_name(const SimpleSelector& part) {
  return key_of(part).kind >= KeyKind::Tag || std::holds_alternative<NamespaceSelector>(part);
}

}  // namespace

void RuleIndex::Bucket::add(const IndexedSelector& entry) {
  std::vector<IndexedSelector>* shortest = &entries;
  if (entries.size() >= kFew) {
    for (const std::uint64_t key : context_keys_of(*entry.selector)) {
      std::vector<IndexedSelector>& list = by_context[key];
      if (list.size() < shortest->size()) shortest = &list;
    }
  }
  shortest->push_back(entry);
}

void RuleIndex::add(IndexedSelector entry) {
  entry.ancestors = ancestor_keys_of(*entry.selector);
  const Key key = key_of(*entry.selector);
  Bucket& bucket = key.kind == KeyKind::None ? without_key_ : by_key_[key.hash()];
  bucket.add(entry);
  files_by_context_ |= !bucket.by_context.empty();
}

template <typename Visit>
void RuleIndex::visit_buckets(const Lineage& lineage, Visit visit) const {
  visit(without_key_);
  for (const std::uint64_t key : lineage.keys) {
    if (const auto bucket = by_key_.find(key); bucket != by_key_.end()) visit(bucket->second);
  }
}

std::vector<const IndexedSelector*> RuleIndex::candidates(const Lineage& lineage) const {
  std::vector<const IndexedSelector*> found;
  visit_buckets(lineage,
                [&](const Bucket& bucket) { take_possible(bucket.entries, lineage, found); });
  return found;
}

std::vector<const IndexedSelector*> RuleIndex::candidates_in_context(const dom::Element& element,
                                                                     const Lineage& lineage) const {
  std::vector<const IndexedSelector*> found;
  if (!files_by_context_) return found;
  visit_buckets(lineage, [&](const Bucket& bucket) {
    if (bucket.by_context.empty()) return;
    for (const std::uint64_t key : context_keys_of(element)) {
      const auto list = bucket.by_context.find(key);
      if (list != bucket.by_context.end()) take_possible(list->second, lineage, found);
    }
  });
  return found;
}

std::unordered_set<std::uint64_t> ids_asked_for(const RuleSet& rules) {
  std::unordered_set<std::uint64_t> ids;
  const auto note = [&](const Key& key) {
    if (key.kind == KeyKind::Id) ids.insert(key.hash());
  };
  for (const StyleRule& rule : rules.style_rules) {
    for (const Selector& selector : rule.selectors->selectors) {
      note(key_of(selector));
      for (const Compound& compound : selector.compounds) {
        for (const SimpleSelector& part : compound.parts) note(key_of(part));
      }
    }
  }
  return ids;
}

bool asks_only_names(const Selector& selector) {
  return std::ranges::all_of(selector.compounds, [](const Compound& compound) {
    return compound.combinator <= Combinator::Child && std::ranges::all_of(compound.parts, is_name);
  });
}

}  // namespace askew::css
